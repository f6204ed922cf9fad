import type { JSX } from "preact";
import { ratioText } from "../../documents/building/sheets/results";
import type { PlottedChart } from "../../documents/charts/xy-chart";
import { OVERHANG, sectionDrawing, type Drawing } from "../../documents/drawing/section-drawing";
import { fieldOf, inWords } from "../../documents/one-column/fields";
import type { Reading } from "../../documents/one-column/form";
import { formatNumber } from "../../functions/boundary/numbers";
import { formatQuantity, type UnitSystem } from "../../functions/boundary/units";
import { STATUS, STATUSES, statusText } from "../../functions/texts/status";
import type { Outline } from "../../src/sections/outline";
import { Plot } from "../controls/Plot";
import { SectionShape } from "../controls/SectionShape";
import { usePane } from "../pane";
import { TEXTS } from "./texts";

/** The side of the square that the section fits in, in pixels. */
const BOX = 80;

/** The concrete alone, until its bars are known. */
function outlineDrawing({ b, h, contours }: Outline, scale: number): Drawing {
  const placed = contours.map((contour) =>
    contour.map(({ x, y }) => ({ x: (x + b / 2) * scale, y: (h / 2 - y) * scale })),
  );
  const figures = (["concrete", "edge"] as const).map((role) => ({ role, contours: placed, discs: [] }));
  return { width: b * scale, height: h * scale, figures };
}

function Sketch({
  reading: { outline, section },
  units,
}: Pick<Props, "reading" | "units">): JSX.Element | null {
  const { t } = usePane();
  if (!outline) return null;
  const scale = BOX / Math.max(outline.b, outline.h);
  const drawing = section ? sectionDrawing(section, scale) : outlineDrawing(outline, scale);
  const depth = formatQuantity([outline.h, "size"], units, 4);
  const size = outline.hasDiameter
    ? `D = ${depth}`
    : `${formatNumber(outline.b / units.size.scale, 4)} × ${depth}`;
  const [width, height] = [drawing.width + 2 * OVERHANG, drawing.height + 2 * OVERHANG];
  return (
    <div class="sketch">
      <svg
        {...{ width, height }}
        viewBox={`${-OVERHANG} ${-OVERHANG} ${width} ${height}`}
        role="img"
        aria-label={t(TEXTS.drawing, { size })}
      >
        <SectionShape {...{ drawing }} />
      </svg>
      <span class="muted">{size}</span>
    </div>
  );
}

interface Props {
  readonly reading: Reading;
  readonly chart: PlottedChart | undefined;
  readonly units: UnitSystem;
  /** Takes the user to a field. */
  readonly onGo: (key: string) => void;
}

/** The verdict, the section and the diagram, which stay in view while the form scrolls. */
export function Preview({ reading, chart, units, onGo }: Props): JSX.Element {
  const { t } = usePane();
  const { status, result, note } = reading.checked?.outcome ?? {};
  const [bad] = reading.faults.keys();
  const next = bad ?? reading.wanted[0] ?? (status === "computed" ? "armado" : undefined);
  // Only a pass is green: with no bars, nothing has been said of strength.
  const tone = !status ? "" : status === "computed" ? "open" : STATUSES[status].tone;
  return (
    <div class="preview-card">
      <div class={`verdict ${tone}`}>
        <span role="status">
          <b>{t(status ? statusText(STATUS[status]) : TEXTS.noVerdict)}</b>{" "}
          {result?.verdict && <b>{t(TEXTS.ratio, { ratio: ratioText(result.verdict.ratio) })}</b>}{" "}
          {result && <span>Mc = {formatQuantity([result.x.Mc, "moment"], units, 4)}</span>}
        </span>
        {next && (
          <button type="button" onClick={() => onGo(next)}>
            {t(bad ? TEXTS.mend : TEXTS.missing, { field: t(fieldOf(next)?.label ?? TEXTS.concreteClass) })}
          </button>
        )}
      </div>
      <div class="pictures">
        <Sketch {...{ reading, units }} />
        {note && !result ? (
          <p class="reason">{t(inWords(note))}</p>
        ) : chart ? (
          <Plot {...{ chart }} />
        ) : (
          <p class="muted">{t(TEXTS.waiting)}</p>
        )}
      </div>
    </div>
  );
}
