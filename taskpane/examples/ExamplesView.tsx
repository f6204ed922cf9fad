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
  insert: { es: "Insertar ejemplos", en: "Insert examples" },
  inserted: { es: "Hojas añadidas: {sheets}.", en: "Sheets added: {sheets}." },
};

export function ExamplesView(): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  const insert = (): void =>
    job.start(async ({ progress }) => {
      const sheets = await insertExamples(workbook, t, progress);
      return { text: TEXTS.inserted, values: { sheets: sheets.join(", ") } };
    });
  return (
    <>
      <h1>{t(TEXTS.title)}</h1>
      <p>{t(TEXTS.intro)}</p>
      <dl>
        {EXAMPLES.map(({ name, summary }) => (
          <div key={name.es}>
            <dt>{t(name)}</dt>
            <dd class="muted">{t(summary)}</dd>
          </div>
        ))}
      </dl>
      <Button primary job={job} onClick={insert}>
        {t(TEXTS.insert)}
      </Button>
      <JobStatus job={job} />
    </>
  );
}
