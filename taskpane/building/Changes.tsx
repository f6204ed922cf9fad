import type { JSX } from "preact";
import { KINDS, type Listed } from "../../documents/building/sheets/changes";
import { cellText } from "../../documents/workbook/cell-text";
import type { Translate } from "../../functions/message";
import { usePane } from "../pane";
import { TEXTS } from "./building-texts";

/** Of each kind. The sheet of changes has them all. */
const SHOWN = 8;

function sentence({ kind, sheet, name, header, before, now, users }: Listed, t: Translate): string {
  const [was, is] = [before, now].map((value) => cellText(value ?? null) || "–");
  const place = kind === "loads" || kind === "result" ? name : `${sheet}, ${name}`;
  const facts = [
    before !== undefined && kind !== "kept" && `${was} → ${is}`,
    users !== undefined && t(TEXTS.yours, { users: users || "–" }),
  ].filter(Boolean);
  return `${place}${header ? `, ${header}` : ""}${facts.length > 0 ? `: ${facts.join("; ")}` : ""}`;
}

export function Changes({ changes }: { changes: readonly Listed[] }): JSX.Element | null {
  const { t } = usePane();
  if (changes.length === 0) return null;
  return (
    <section class="report" aria-label={t(TEXTS.whatChanged)}>
      <h2>{t(TEXTS.whatChanged)}</h2>
      {Object.entries(KINDS).map(([kind, title]) => {
        const own = changes.filter((change) => change.kind === kind);
        return (
          own.length > 0 && (
            <details key={kind} open={["displaced", "conflict", "orphan"].includes(kind)}>
              <summary>{`${t(title)} (${own.length})`}</summary>
              <ul>
                {own.slice(0, SHOWN).map((change, index) => (
                  <li key={index}>{sentence(change, t)}</li>
                ))}
                {own.length > SHOWN && <li>{t(TEXTS.andMore, { count: own.length - SHOWN })}</li>}
              </ul>
            </details>
          )
        );
      })}
    </section>
  );
}
