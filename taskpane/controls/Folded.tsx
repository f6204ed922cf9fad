import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";

/** A section that starts closed. What it holds is mounted only while it is open, so it costs nothing until then. */
export function Folded({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <details class="folded" open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{title}</summary>
      {open && children}
    </details>
  );
}
