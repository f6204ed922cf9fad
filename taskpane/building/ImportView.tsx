import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { filesOf, loadModel, sheetsOf, type Source } from "../../documents/building/sources";
import { TO_EXPORT } from "../../documents/building/texts";
import { TEXTS } from "./texts";
import type { Model } from "../../importers/building/model";
import { COMMON } from "../../importers/building/remarks";
import { Button, Select } from "../controls/fields";
import { FileButton } from "../controls/FileButton";
import { JobStatus } from "../controls/JobStatus";
import { useJob } from "../job";
import { usePane } from "../pane";
import { ColumnsForm } from "./ColumnsForm";
import { StoreysForm } from "./StoreysForm";
import "./import.css";

function Forms({ model }: { model: Model }): JSX.Element {
  const { t } = usePane();
  const [hasColumns, hasStoreys] = [model.frames.length > 0, model.storeys.cases.size > 0];
  const [target, setTarget] = useState(hasColumns ? "columns" : "storeys");
  const tables = Object.values(model.tables).flat();
  return (
    <>
      <details>
        <summary>{t(TEXTS.found, { count: tables.length })}</summary>
        <ul class="muted">
          {tables.map(({ origin: { title, sheet }, rows }, index) => (
            <li key={index}>{t(COMMON.table, { title: title || sheet, rows: rows.length, sheet })}</li>
          ))}
        </ul>
      </details>
      {hasColumns && hasStoreys ? (
        <div class="pairs">
          <Select
            wide
            title={t(TEXTS.target)}
            value={target}
            onChange={setTarget}
            options={[
              ["columns", TEXTS.columns],
              ["storeys", TEXTS.storeys],
            ]}
          />
        </div>
      ) : (
        <h2>{t(hasColumns ? TEXTS.columns : TEXTS.storeys)}</h2>
      )}
      {/* Both stay mounted, so that each keeps its answers. */}
      <div hidden={target !== "columns"}>{hasColumns && <ColumnsForm model={model} />}</div>
      <div hidden={target !== "storeys"}>{hasStoreys && <StoreysForm model={model} />}</div>
    </>
  );
}

export function ImportView(): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  // Each reading starts the forms afresh.
  const [{ model, reading }, setRead] = useState<{ model?: Model; reading: number }>({ reading: 0 });
  const read = (source: Source): void =>
    job.start(async ({ progress, cancelable }) => {
      setRead({
        model: await cancelable((signal) => loadModel(source, progress, signal)),
        reading: reading + 1,
      });
      return undefined;
    });

  return (
    <div class="import">
      <h1>{t(TEXTS.title)}</h1>
      <p>{t(TEXTS.intro)}</p>
      <div class="actions">
        <FileButton class={model ? "" : "primary"} busy={job.busy} onFiles={(files) => read(filesOf(files))}>
          {t(TEXTS.files)}
        </FileButton>
        <Button job={job} onClick={() => read(sheetsOf(workbook))}>
          {t(TEXTS.sheets)}
        </Button>
      </div>
      <JobStatus job={job} />
      <details open={!model}>
        <summary>{t(TEXTS.whatToExport)}</summary>
        <dl>
          {TO_EXPORT.map(([title, tables]) => (
            <div key={tables}>
              <dt>{t(title)}</dt>
              <dd class="muted" lang="en">
                {tables}
              </dd>
            </div>
          ))}
        </dl>
      </details>
      {model && <Forms key={reading} model={model} />}
    </div>
  );
}
