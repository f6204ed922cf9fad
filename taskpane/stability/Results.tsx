import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { CellError, type Result } from "../../functions/boundary/cells";
import { JobStatus } from "../controls/JobStatus";
import { useJob } from "../job";
import { usePane } from "../pane";
import { CLASS_TEXT_COLOUR, CLASSES } from "../../documents/stability/classes";
import { EXACT_HEADERS } from "../../documents/stability/exact";
import { RESULT_HEADERS } from "../../documents/stability/formulas";
import type { Frame } from "../../documents/stability/frames";
import { TEXTS } from "./texts";

interface FramesProps {
  readonly frames: readonly Frame[];
}

const PREVIEW_ROWS = 5;
const ATTENTION_PAGE = 50;

function shownDelta(delta: Result | undefined): string {
  return delta instanceof CellError ? delta.code : typeof delta === "number" ? delta.toFixed(3) : "";
}

export function Preview({ frames, showsExact }: FramesProps & { showsExact: boolean }): JSX.Element {
  const { t } = usePane();
  return (
    <section>
      <h2>{t(TEXTS.preview)}</h2>
      <table class={showsExact ? "preview with-exact" : "preview"}>
        <thead>
          <tr>
            {["id", ...RESULT_HEADERS, ...(showsExact ? [EXACT_HEADERS[0]] : [])].map((header) => (
              <th key={header}>{header}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {frames
            .slice(0, PREVIEW_ROWS)
            .map(({ id, area, columnAspect, frameAspect, style, delta, exact }) => (
              <tr key={area.row} style={style && { background: style.fill, color: CLASS_TEXT_COLOUR }}>
                <td title={id}>{id}</td>
                <td>{columnAspect?.toFixed(2)}</td>
                <td>{frameAspect?.toFixed(2)}</td>
                <td>{style?.word}</td>
                <td>{shownDelta(delta)}</td>
                {showsExact && <td>{shownDelta(exact)}</td>}
              </tr>
            ))}
        </tbody>
      </table>
      {frames.length > PREVIEW_ROWS && (
        <p class="muted">{t(TEXTS.previewOf, { shown: PREVIEW_ROWS, rows: frames.length })}</p>
      )}
    </section>
  );
}

export function Counts({ frames }: FramesProps): JSX.Element {
  const { t } = usePane();
  const counts = [...CLASSES, undefined].map((style) => ({
    style,
    count: frames.filter((frame) => frame.style === style).length,
  }));
  return (
    <section>
      <h2>{t(TEXTS.summary)}</h2>
      <ul class="counts">
        {counts.map(
          ({ style, count }) =>
            (style || count > 0) && (
              <li key={style?.id}>
                <span class="swatch" style={{ background: style?.colour }} />
                <span>{t(style?.title ?? TEXTS.unclassified)}</span> <b>{count}</b>
              </li>
            ),
        )}
      </ul>
    </section>
  );
}

export function Attention({ frames, pending }: FramesProps & { pending: boolean }): JSX.Element {
  const { t, workbook } = usePane();
  const [shown, setShown] = useState(ATTENTION_PAGE);
  const job = useJob();
  const rows = frames.flatMap(({ id, area, attention }) => (attention ? { id, area, attention } : []));
  if (rows.length === 0) return <p class="muted">{t(pending ? TEXTS.exactPending : TEXTS.noAttention)}</p>;
  return (
    <section>
      <h2>{t(TEXTS.attention, { count: rows.length })}</h2>
      {pending && <p class="muted">{t(TEXTS.exactPending)}</p>}
      {job.state.kind === "failed" && <JobStatus job={job} />}
      <ul class="list attention">
        {rows.slice(0, shown).map(({ id, area, attention }) => (
          <li key={area.row}>
            <button
              type="button"
              onClick={() => job.start(() => workbook.select(area).then(() => undefined))}
            >
              <b>
                {t(TEXTS.row, { row: area.row + 1 })}
                {id && ` · ${id}`}
              </b>
              <span>{t(attention.text, attention.values)}</span>
            </button>
          </li>
        ))}
      </ul>
      {rows.length > shown && (
        <button type="button" onClick={() => setShown(shown * 4)}>
          {t(TEXTS.more)}
        </button>
      )}
    </section>
  );
}
