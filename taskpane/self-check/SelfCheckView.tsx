import "./self-check.css";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import {
  reportOf,
  runSelfCheck,
  summaryOf,
  type Outcome,
  type SelfCheck,
} from "../../documents/self-check/run";
import { OUTCOMES, TEXTS as CHECK_TEXTS } from "../../documents/self-check/texts";
import type { Text } from "../../functions/language";
import { Button } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { Notice } from "../controls/Notice";
import { useJob } from "../job";
import { usePane } from "../pane";

const TEXTS = {
  title: { es: "Autoprueba", en: "Self-check" },
  intro: {
    es: "Prueba en esta hoja de cálculo lo que el complemento supone de ella, y doce valores conocidos. Trabaja en una hoja temporal que luego borra, sin tocar las suyas.",
    en: "Tries in this spreadsheet what the add-in assumes of it, and twelve known values. It works on a scratch sheet that it then deletes, and leaves yours alone.",
  },
  run: { es: "Hacer la autoprueba", en: "Run the self-check" },
  report: { es: "Para un reporte de error", en: "For a bug report" },
  private: { es: "No contiene nada de su libro.", en: "It holds nothing of your workbook." },
  copy: { es: "Copiar el texto", en: "Copy the text" },
  copied: { es: "Copiado.", en: "Copied." },
  selected: {
    es: "El texto está seleccionado: cópielo con el teclado.",
    en: "The text is selected: copy it with the keyboard.",
  },
} satisfies Record<string, Text>;

function Findings({ check, outcome }: { check: SelfCheck; outcome: Outcome }): JSX.Element | null {
  const { t } = usePane();
  const findings = check.findings.filter((finding) => finding.outcome === outcome);
  if (findings.length === 0) return null;
  return (
    <details open={outcome !== "passed"}>
      <summary>{`${t(OUTCOMES[outcome])} (${findings.length})`}</summary>
      <ul>
        {findings.map(({ trial, detail }) => (
          <li key={trial.id}>
            {outcome === "failed" ? <b>{t(trial.title)}</b> : t(trial.title)}
            {detail && <p class="muted">{t(detail.text, detail.values)}</p>}
            {outcome === "failed" && <p>{t(trial.advice)}</p>}
          </li>
        ))}
      </ul>
    </details>
  );
}

function BugReport({ check }: { check: SelfCheck }): JSX.Element {
  const { t } = usePane();
  const job = useJob();
  const box = useRef<HTMLTextAreaElement>(null);
  const text = reportOf(check, navigator.userAgent, t);
  const copy = (): void =>
    job.start(async () => {
      try {
        await navigator.clipboard.writeText(text);
        return { text: TEXTS.copied };
      } catch {
        box.current?.select(); // Some hosts keep the clipboard from the pane.
        return { text: TEXTS.selected, warns: true };
      }
    });
  return (
    <section>
      <h2>{t(TEXTS.report)}</h2>
      <p class="muted">{t(TEXTS.private)}</p>
      <textarea ref={box} readOnly rows={6} aria-label={t(TEXTS.report)} value={text} />
      <Button job={job} onClick={copy}>
        {t(TEXTS.copy)}
      </Button>
      <JobStatus job={job} />
    </section>
  );
}

export function SelfCheckView(): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  const [check, setCheck] = useState<SelfCheck>();
  const [leftBehind, setLeftBehind] = useState<string>();
  const run = (): void =>
    job.start(async ({ cancelable, progress }) => {
      setCheck(undefined);
      const done = await cancelable(async (cancellation) => {
        const found = await runSelfCheck(workbook, t, { progress, cancellation });
        setLeftBehind(found.leftBehind); // Here, so that it is said after Cancel too.
        return found;
      });
      setCheck(done);
      return summaryOf(done);
    });
  return (
    <div class="self-check">
      <h1>{t(TEXTS.title)}</h1>
      <p>{t(TEXTS.intro)}</p>
      <Button job={job} onClick={run}>
        {t(TEXTS.run)}
      </Button>
      <JobStatus job={job} />
      {leftBehind && (
        <Notice message={{ text: CHECK_TEXTS.leftBehind, values: { sheet: leftBehind } }} tone="error" />
      )}
      {check &&
        (Object.keys(OUTCOMES) as Outcome[]).map((outcome) => (
          <Findings key={outcome} check={check} outcome={outcome} />
        ))}
      {check && <BugReport check={check} />}
    </div>
  );
}
