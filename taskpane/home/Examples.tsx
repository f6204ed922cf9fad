import type { JSX } from "preact";
import { EXAMPLES, insertExamples } from "../../documents/examples/insert-examples";
import { Button } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { useJob } from "../job";
import { usePane } from "../pane";

const TEXTS = {
  title: { es: "Ejemplos", en: "Examples" },
  intro: {
    es: "Casos publicados, como fórmulas junto a los valores impresos. Van en hojas nuevas; las suyas no cambian.",
    en: "Published cases, as live formulas beside the printed values. They go on new sheets; yours do not change.",
  },
  insert: { es: "Escribir los ejemplos", en: "Write the examples" },
  which: { es: "Qué contienen", en: "What they hold" },
  inserted: { es: "Hojas añadidas: {sheets}.", en: "Sheets added: {sheets}." },
};

export function Examples(): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  const insert = (): void =>
    job.start(async ({ progress }) => {
      const sheets = await insertExamples(workbook, t, progress);
      return { text: TEXTS.inserted, values: { sheets: sheets.join(", ") } };
    });
  return (
    <>
      <h2>{t(TEXTS.title)}</h2>
      <p class="muted">{t(TEXTS.intro)}</p>
      <details>
        <summary>{t(TEXTS.which)}</summary>
        <dl>
          {EXAMPLES.map(({ name, summary }) => (
            <div key={name.es}>
              <dt>{t(name)}</dt>
              <dd class="muted">{t(summary)}</dd>
            </div>
          ))}
        </dl>
      </details>
      <Button job={job} onClick={insert}>
        {t(TEXTS.insert)}
      </Button>
      <JobStatus job={job} />
    </>
  );
}
