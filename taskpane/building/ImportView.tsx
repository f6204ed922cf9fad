import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { filesOf, loadModel, sheetsOf, type Source } from "../../documents/building/sources";
import { TO_EXPORT } from "../../documents/building/texts";
import { sampleFiles } from "../../documents/examples/sample-building";
import { TEXTS } from "./texts";
import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { faultNote, type Model } from "../../importers/building/model";
import { COMMON } from "../../importers/building/remarks";
import { MODEL_FILE_TYPES } from "../../importers/files/read-file";
import { Button, Select } from "../controls/fields";
import { FileButton } from "../controls/FileButton";
import { JobStatus } from "../controls/JobStatus";
import { NeedsBasis } from "../controls/NeedsBasis";
import { Notice } from "../controls/Notice";
import { useJob } from "../job";
import { usePane } from "../pane";
import { useProject } from "../project";
import { BuildingForm } from "./BuildingForm";
import { BuildingView } from "./BuildingView";
import { ColumnsForm } from "./ColumnsForm";
import { StoreysForm } from "./StoreysForm";
import { useBuildings, type Buildings } from "./use-buildings";
import "./import.css";

interface FormsProps {
  readonly model: Model;
  readonly buildings: Buildings;
}

function Forms({ model, buildings }: FormsProps): JSX.Element {
  const { t } = usePane();
  const { project } = useProject();
  const units = UNIT_SYSTEMS.find(({ name }) => name === project.units);
  const [hasColumns, hasStoreys] = [model.frames.length > 0, model.storeys.cases.size > 0];
  const building = hasColumns ? model.file?.building : undefined;
  const targets = [
    ...(building ? [["building", TEXTS.building] as const] : []),
    ...(hasColumns ? [["columns", TEXTS.columns] as const] : []),
    ...(hasStoreys ? [["storeys", TEXTS.storeys] as const] : []),
  ];
  const [target, setTarget] = useState(targets[0]?.[0] ?? "storeys");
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
      {model.fault && <Notice message={faultNote(model.fault)} urgent />}
      <NeedsBasis />
      {targets.length > 1 ? (
        <div class="pairs">
          <Select wide title={t(TEXTS.target)} value={target} onChange={setTarget} options={targets} />
        </div>
      ) : (
        <h2>{t(hasColumns ? TEXTS.columns : TEXTS.storeys)}</h2>
      )}
      {/* All stay mounted, so that each keeps its answers. */}
      <div hidden={target !== "building"}>
        {building && units && <BuildingForm {...{ model, building, buildings }} />}
      </div>
      <div hidden={target !== "columns"}>{hasColumns && units && <ColumnsForm {...{ model, units }} />}</div>
      <div hidden={target !== "storeys"}>{hasStoreys && units && <StoreysForm {...{ model, units }} />}</div>
    </>
  );
}

export function ImportView({ shown }: { shown: boolean }): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  const buildings = useBuildings(shown);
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
  const drop = (event: DragEvent): void => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    read(filesOf(files));
  };

  return (
    <div class="import" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <h1>{t(TEXTS.title)}</h1>
      <p>{t(TEXTS.intro)}</p>
      <div class="actions">
        <FileButton
          class={model ? "" : "primary"}
          busy={job.busy}
          accept={MODEL_FILE_TYPES}
          onFiles={(files) => read(filesOf(files))}
        >
          {t(TEXTS.files)}
        </FileButton>
        <Button job={job} onClick={() => read(sheetsOf(workbook))}>
          {t(TEXTS.sheets)}
        </Button>
        {/* Beside a real building, the sample would be offered as its update. */}
        {!buildings.current && (
          <Button job={job} onClick={() => read(filesOf(sampleFiles()))}>
            {t(TEXTS.sample)}
          </Button>
        )}
      </div>
      <JobStatus job={job} />
      <details open={!model && !buildings.current}>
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
      {model && <Forms key={reading} {...{ model, buildings }} />}
      <BuildingView {...{ buildings, shown }} />
    </div>
  );
}
