import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { FILE_TYPES } from "../../importers/files/read-file";

interface FileButtonProps {
  readonly children: ComponentChildren;
  readonly class?: string;
  readonly busy: boolean;
  readonly accept?: string;
  readonly onFiles: (files: File[]) => void;
}

/** A button in place of the browser's own control, which speaks the browser's language. */
export function FileButton({
  children,
  busy,
  accept = FILE_TYPES,
  onFiles,
  ...look
}: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" {...look} aria-disabled={busy} onClick={() => busy || input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        accept={accept}
        multiple
        hidden
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          currentTarget.value = ""; // So that the same file can be chosen again.
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
