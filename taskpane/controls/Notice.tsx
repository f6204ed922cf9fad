import type { JSX } from "preact";
import type { Message } from "../../functions/message";
import { usePane } from "../pane";

const TEXTS = { details: { es: "Detalles", en: "Details" } };

interface NoticeProps {
  readonly message: Message;
  readonly tone?: "success" | "warning" | "error";
  /** A screen reader says it at once, as it does an error. */
  readonly urgent?: boolean;
}

/** A message in a box. A fault of the add-in comes with its details, selected whole by one click. */
export function Notice({
  message: { text, values, details },
  tone = "warning",
  urgent,
}: NoticeProps): JSX.Element {
  const { t } = usePane();
  return (
    <p class={`notice ${details ? "error" : tone}`} role={urgent || tone === "error" ? "alert" : undefined}>
      {t(text, values)}
      {details && (
        <textarea
          readOnly
          rows={4}
          aria-label={t(TEXTS.details)}
          value={details}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
    </p>
  );
}
