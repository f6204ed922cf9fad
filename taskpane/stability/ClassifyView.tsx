import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Classification } from "../../documents/stability/frames";
import { dataArea, readSelectedTable } from "../../documents/stability/table";
import { TEXTS } from "./texts";
import {
  defaultPlacement,
  rowsWithoutResults,
  writeResults,
  type FormulaStyle,
} from "../../documents/stability/write";
import { a1, columnIndex, columnLetters } from "../../functions/boundary/address";
import { Problem } from "../../functions/message";
import { Button, Input, Select } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { Notice } from "../controls/Notice";
import { OutOfDate } from "../controls/OutOfDate";
import { useJob } from "../job";
import { usePane } from "../pane";
import { DeltaFigure } from "./DeltaFigure";
import { MappingForm } from "./MappingForm";
import { Attention, Counts, Preview } from "./Results";
import { useFrames, type Frames } from "./use-frames";
import "./classify.css";

function WriteForm({
  classification,
  refresh,
}: {
  classification: Classification;
  refresh: Frames["refresh"];
}): JSX.Element {
  const { table } = classification;
  const { t, workbook } = usePane();
  const job = useJob();
  const [letters, setLetters] = useState(() => columnLetters(defaultPlacement(table).column));
  const [style, setStyle] = useState(() => defaultPlacement(table).style);

  const write = (event: Event): void => {
    event.preventDefault();
    job.start(async (tools) => {
      const column = columnIndex(letters.trim());
      if (column === undefined) throw new Problem(TEXTS.badColumn);
      const current = await refresh();
      if (!current) throw new Problem(TEXTS.incomplete);
      const written = await writeResults(workbook, current, { column, style }, tools);
      return written && { text: TEXTS.written, values: { area: a1(written) } };
    });
  };

  return (
    <form onSubmit={write}>
      <div class="fields">
        <Input title={t(TEXTS.writeFrom)} value={letters} size={4} onChange={setLetters} />
        <Select<FormulaStyle>
          title={t(TEXTS.style)}
          value={style}
          options={[
            ["rows", TEXTS.byRows],
            ["spill", TEXTS.bySpill],
          ]}
          onChange={setStyle}
        />
      </div>
      <Button primary job={job}>
        {t(TEXTS.write)}
      </Button>
      <JobStatus job={job} />
      {!job.busy && (
        <OutOfDate
          find={() => rowsWithoutResults(workbook, classification, columnIndex(letters.trim()))}
          inputs={[classification, letters]}
        />
      )}
    </form>
  );
}

export function ClassifyView({ shown }: { readonly shown: boolean }): JSX.Element {
  const frames = useFrames();
  const { t, workbook } = usePane();
  const { table, classification, exactPending, lost, setTable, refresh } = frames;
  const job = useJob();
  // Each reading starts the form afresh.
  const [reading, setReading] = useState(0);

  const read = (): void =>
    job.start(async ({ progress }) => {
      setTable(await readSelectedTable(workbook, progress));
      setReading(reading + 1);
      return undefined;
    });

  return (
    <>
      <h1>{t(TEXTS.title)}</h1>
      <p>{t(TEXTS.intro)}</p>
      <div class="actions">
        <Button primary={!table} job={job} onClick={read}>
          {t(TEXTS.read)}
        </Button>
        {table && (
          <span class="muted">
            {t(TEXTS.source, { sheet: table.area.sheet, area: a1(table.area), rows: dataArea(table).rows })}
          </span>
        )}
      </div>
      <JobStatus job={job} />
      {lost && <Notice message={lost} />}
      {table && (
        <MappingForm
          key={`mapping ${reading}`}
          table={table}
          classification={classification}
          onChange={setTable}
        />
      )}
      {classification && (
        <div key={reading}>
          <Preview frames={classification.frames} showsExact={classification.exact !== undefined} />
          <WriteForm classification={classification} refresh={refresh} />
          <Counts frames={classification.frames} />
          <Attention frames={classification.frames} pending={exactPending} />
        </div>
      )}
      {shown && <DeltaFigure frames={frames} />}
      <p class="muted footnote">{t(TEXTS.caveat)}</p>
    </>
  );
}
