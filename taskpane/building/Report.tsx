import type { JSX } from "preact";
import { isUrgent, TOPICS, type Note } from "../../importers/building/report";
import { usePane } from "../pane";
import { TEXTS } from "./texts";

/** What an import read, skipped and assumed, and what it still needs. */
export function Report({ notes }: { notes: readonly Note[] }): JSX.Element {
  const { t } = usePane();
  return (
    <section class="report" aria-label={t(TEXTS.report)}>
      {Object.entries(TOPICS).map(([topic, title]) => {
        const own = notes.filter((note) => note.topic === topic);
        return (
          own.length > 0 && (
            <div key={topic} class={own.some(isUrgent) ? "notice warning" : undefined}>
              <h2>{t(title)}</h2>
              <ul>
                {own.map(({ text, values }, index) => (
                  <li key={index}>{t(text, values)}</li>
                ))}
              </ul>
            </div>
          )
        );
      })}
    </section>
  );
}
