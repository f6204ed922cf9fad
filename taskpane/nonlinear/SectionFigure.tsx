// The governing section, with its strain and stresses from ESB.DIRECTRIZ_ESFUERZOS.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { sectionDrawing } from "../../documents/drawing/section-drawing";
import { sizeText } from "../../documents/drawing/size-text";
import { printExpression } from "../../documents/formulas/expression";
import type { Directrices } from "../../documents/nonlinear/directrix-chart";
import { OMITTED } from "../../documents/nonlinear/family-chart";
import { TEXTS } from "./texts";
import { HEADER_FORMAT, writeNewSheet } from "../../documents/workbook/new-sheet";
import { formatQuantity } from "../../functions/boundary/units";
import { DIRECTRIZ_ESFUERZOS, STRESS_HEADERS } from "../../functions/catalogue/nonlinear/state";
import type { Message } from "../../functions/message";
import { formula } from "../../importers/files/entry";
import { NEGATIVE, POSITIVE } from "../../src/codes/strength/code-section";
import { isReinforced } from "../../src/sections/section";
import { outlineOf } from "../../src/sections/shapes";
import { Button } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { SectionShape } from "../controls/SectionShape";
import { useJob } from "../job";
import { usePane } from "../pane";
import { DepthPlot, type Profile } from "./DepthPlot";

const [WIDTH, MAX_DEPTH, MAX_BREADTH, MIN_DEPTH] = [322, 130, 96, 60];
const PLOTS = { strain: 108, concrete: 190, steel: 258, width: 56 };

/** Those of DIRECTRIZ_ESFUERZOS, from those of DIRECTRIZ. */
function stressArguments<T>([seccion, N, Le, ea, opciones]: readonly T[], omitted: T): T[] {
  return [seccion, N, Le, ea, omitted, opciones].map((arg) => arg ?? omitted);
}

export function SectionFigure({ column }: { column: Directrices }): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  const { units, given, args } = column;
  const { section } = column.column;
  const { b, h } = section;
  const rows = useMemo(() => DIRECTRIZ_ESFUERZOS.call(stressArguments(given, null)).slice(1), [given]);

  // A wall is drawn narrower than it is, rather than too shallow for its plots.
  const scale = Math.max(MIN_DEPTH / h, Math.min(MAX_DEPTH / h, MAX_BREADTH / b));
  const drawn = b * scale > MAX_BREADTH + 1e-9 ? `scale(${MAX_BREADTH / (b * scale)} 1)` : "";
  const height = h * scale;
  const profile = (header: (typeof STRESS_HEADERS)[number], factor: number = 1): Profile =>
    rows.flatMap(({ 0: depth, [STRESS_HEADERS.indexOf(header)]: value }) =>
      typeof depth === "number" && typeof value === "number"
        ? [[depth * units.size.scale * scale, value * factor] as const]
        : [],
    );
  const strain = profile("deformacion", 1000);
  const cover = profile("recubrimiento");
  const [top = 0, bottom = 0] = [strain[0]?.[1], strain.at(-1)?.[1]];
  const axis = top * bottom < 0 ? (h * top) / (top - bottom) : undefined;
  const direction = top >= bottom ? POSITIVE : NEGATIVE;
  const beyond = Math.max(top, bottom) > 0 ? -Infinity : Infinity;
  const level = axis === undefined ? beyond : direction.cos * (outlineOf(section).top(POSITIVE) - axis);
  const drawing = sectionDrawing(section, scale, { direction, level });
  const size = (value: number): string => formatQuantity([value, "size"], units, 4);
  const caption = [
    t(TEXTS.sectionCaption, { unit: units.stress.label }),
    axis === undefined ? "" : t(TEXTS.neutralAxis, { depth: size(axis) }),
    cover.length > 0 ? t(TEXTS.coverDashed) : "",
  ];

  const putTable = async (): Promise<Message> => {
    const call = {
      kind: "call",
      name: DIRECTRIZ_ESFUERZOS.name,
      args: stressArguments(args, OMITTED),
    } as const;
    const header = { row: 0, column: 0, rows: 1, columns: STRESS_HEADERS.length };
    const sheet = await writeNewSheet(workbook, {
      name: t(TEXTS.stressSheet),
      rows: [[formula(printExpression(call))]],
      formats: [[header, { ...HEADER_FORMAT, width: 110 }]],
    });
    return { text: TEXTS.tableWritten, values: { sheet } };
  };

  const plot = { width: PLOTS.width, height };
  return (
    <>
      <figure>
        <svg
          class="section-state"
          viewBox={`0 -36 ${WIDTH} ${height + 56}`}
          role="group"
          aria-label={t(TEXTS.sectionTitle)}
        >
          <g transform={`translate(${1 + Math.max(0, MAX_BREADTH - drawing.width) / 2} 0) ${drawn}`}>
            <SectionShape
              drawing={{ ...drawing, figures: drawing.figures.filter(({ role }) => role !== "axis") }}
            />
          </g>
          <text x={1 + MAX_BREADTH / 2} y={height + 14}>
            {sizeText(section, units)}
          </text>
          {axis !== undefined && (
            <line class="axis dashed" x1={0} x2={WIDTH} y1={axis * scale} y2={axis * scale} />
          )}
          <DepthPlot {...plot} title={t(TEXTS.strain)} left={PLOTS.strain} profile={strain} />
          <DepthPlot
            {...plot}
            title={t(TEXTS.concrete)}
            left={PLOTS.concrete}
            profile={profile("concreto")}
            dashed={cover}
          />
          <DepthPlot
            {...plot}
            title={t(TEXTS.steel)}
            left={PLOTS.steel}
            profile={profile("acero")}
            discrete={isReinforced(section)}
          />
        </svg>
        <figcaption>{caption.join(" ")}</figcaption>
      </figure>
      <Button job={job} onClick={() => job.start(putTable)}>
        {t(TEXTS.putTable)}
      </Button>
      <JobStatus job={job} />
    </>
  );
}
