// A section of the model as cells: its text where the model has bars to check, or else the sizes to design it with.
import { CellError, type Grid } from "../../../functions/boundary/cells";
import { findFunction } from "../../../functions/catalogue";
import { parseBars } from "../../../functions/catalogue/codes/bars-text";
import type {
  BarLayout,
  FrameSection,
  Reinforcement,
  SectionPoint,
  SectionShape,
} from "../../../src/building/model";
import { scaled, type Report } from "../report";
import type { JobColumn, JobSettings, SECTION_HEADERS, Value } from "./job";
import { OF_JOB } from "./remarks";

export interface JobSection {
  readonly task: JobColumn["task"];
  readonly cells: Readonly<Record<(typeof SECTION_HEADERS)[number], Value>>;
  readonly bars: JobColumn["bars"];
  /** False where its strength may depend on the signs of the moments. */
  readonly isSymmetric: boolean;
  readonly lacks: readonly string[];
}

const BLANK = { seccion: null, b: null, h: null, D: null, fc: null, fy: null, rec: null };

/** In mm, for a cover that is clear to the ties. */
const [USUAL_TIE, USUAL_BAR] = [10, 25];

/** To the centre of the bars. */
function coverOf({ cover, clearCover, tieDiameter = USUAL_TIE, bars }: Reinforcement): number | undefined {
  const bar = bars && bars.kind !== "placed" ? Math.sqrt((4 * bars.area) / Math.PI) : USUAL_BAR;
  return cover ?? (clearCover === undefined ? undefined : clearCover + tieDiameter + bar / 2);
}

type Placed = Extract<BarLayout, { kind: "placed" }>["bars"];

/** The bars of a layout, about the section's centre. */
function placed(shape: SectionShape, bars: BarLayout, cover: number): Placed | undefined {
  if (bars.kind === "placed") return shape.kind === "polygon" ? bars.bars : undefined;
  if (shape.kind !== "rectangle") return undefined;
  const [deep, wide] = [shape.depth / 2 - cover, shape.width / 2 - cover];
  if (bars.kind === "circular") {
    const radius = Math.min(deep, wide);
    return Array.from({ length: bars.count }, (_, index) => {
      const angle = (2 * Math.PI * index) / bars.count;
      return { at: [radius * Math.cos(angle), radius * Math.sin(angle)], area: bars.area };
    });
  }
  const { along2, along3, area, cornerArea = area } = bars;
  const places = (count: number): number[] =>
    Array.from({ length: count }, (_, index) => (2 * index) / (count - 1) - 1);
  return places(along2).flatMap((u) =>
    places(along3).flatMap((v) => {
      const faces = Number(Math.abs(u) === 1) + Number(Math.abs(v) === 1);
      return faces === 0 ? [] : { at: [u * deep, v * wide] as const, area: faces === 2 ? cornerArea : area };
    }),
  );
}

function outlineOf(shape: SectionShape): readonly SectionPoint[] {
  if (shape.kind !== "rectangle") return shape.kind === "polygon" ? shape.outline : [];
  const [u, v] = [shape.depth / 2, shape.width / 2];
  return [
    [-u, -v],
    [-u, v],
    [u, v],
    [u, -v],
  ];
}

const BAR_NUMBERS = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 18];

/** By its number or, failing that, by its diameter. */
function barName(area: number): string {
  const isNumber = (number: number): boolean =>
    Math.abs((parseBars(`4#${number}`)?.bar.area ?? 0) / area - 1) < 0.005;
  const number = BAR_NUMBERS.find(isNumber);
  return number ? `#${number}` : `Ø${Number(Math.sqrt((4 * area) / Math.PI).toFixed(1))}`;
}

/** For the reader: `12#8`, or `4#8 + 8#6`. The check takes the areas themselves. */
function captionOf(bars: BarLayout): string {
  const areas =
    bars.kind === "placed"
      ? bars.bars.map(({ area }) => area)
      : bars.kind === "circular"
        ? Array.from({ length: bars.count }, () => bars.area)
        : Array.from(
            { length: 2 * (bars.along2 + bars.along3) - 4 },
            (_, index) => (index < 4 && bars.cornerArea) || bars.area,
          );
  const counts = new Map<string, number>();
  for (const name of areas.map(barName)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, count]) => `${count}${name}`).join(" + ");
}

type Call = readonly [name: string, ...args: (Value | Grid)[]];

/** The function that writes the section's text, and its arguments before the strengths. */
function callFor(shape: SectionShape, bars: BarLayout, rec: Value, { units }: JobSettings): Call | undefined {
  const size = (value: number): number => scaled(value, units.size);
  const area = (value: number): number => scaled(value, units.area);
  if (shape.kind === "circle" && bars.kind === "circular")
    return ["SECCION_CIRC", size(shape.diameter), rec, bars.count, area(bars.area)];
  if (
    shape.kind === "rectangle" &&
    bars.kind === "rectangular" &&
    (bars.cornerArea ?? bars.area) === bars.area
  )
    return [
      "SECCION_BARRAS",
      size(shape.width),
      size(shape.depth),
      rec,
      bars.along3,
      bars.along2,
      area(bars.area),
    ];
  const all = placed(shape, bars, Number(rec) * units.size.scale);
  // A positive M3 compresses the face at +2, and a positive M2 that at +3: so y runs along axis 2, and x along axis 3.
  const point = ([along2, along3]: SectionPoint): number[] =>
    [along3, along2].map((value) => size(Number(value.toFixed(6))));
  return (
    all && [
      "SECCION_POLIGONO",
      [["x", "y", "contorno"], ...outlineOf(shape).map((vertex) => [...point(vertex), 1])],
      [["x", "y", "barra"], ...all.map((bar) => [...point(bar.at), area(bar.area)])],
    ]
  );
}

export function jobSection(section: FrameSection, settings: JobSettings, report: Report): JobSection {
  const { name, shape, material, reinforcement } = section;
  const { units } = settings;
  const given = (value: number | undefined, unit: "size" | "stress"): number | null =>
    value === undefined ? null : scaled(value, units[unit]);
  const materials = {
    fc: given(material?.fc, "stress"),
    fy: given(reinforcement?.fy, "stress") ?? settings.fy ?? null,
    rec: given(reinforcement && coverOf(reinforcement), "size") ?? settings.rec ?? null,
  };
  const ask = (why: string): JobSection => {
    report.note(OF_JOB.noSection, name);
    return {
      task: "ask",
      bars: "",
      cells: BLANK,
      isSymmetric: false,
      lacks: [`Falta seccion: ${name} ${why}`],
    };
  };
  const bars = reinforcement?.mode === "check" ? reinforcement.bars : undefined;
  const absent = (["fc", "fy", "rec"] as const).filter(
    (key) => materials[key] === null && !(key === "rec" && bars?.kind === "placed"),
  );
  if (shape.kind === "unknown" || shape.kind === "steel")
    return ask("no tiene una forma que se pueda leer con certeza.");
  if (reinforcement?.mode === "check" && !bars) return ask("tiene barras que no se pudieron leer.");
  if (shape.kind === "polygon" && !bars) return ask("es un polígono sin barras que revisar.");
  if (reinforcement?.cover === undefined && reinforcement?.clearCover !== undefined)
    report.note(OF_JOB.clearCover, name);
  if (absent.length > 0) report.note(OF_JOB.noMaterials, name);

  if (!bars) {
    report.note(OF_JOB.designed, name);
    if (reinforcement?.transverse === "spiral" && shape.kind === "circle") report.note(OF_JOB.spiral, name);
    const sizes =
      shape.kind === "circle"
        ? { D: given(shape.diameter, "size") }
        : shape.kind === "rectangle" && { b: given(shape.width, "size"), h: given(shape.depth, "size") };
    const lacks = absent.length > 0 ? [`Falta ${absent.join(", ")} de ${name}.`] : [];
    return {
      task: "design",
      bars: "",
      cells: { ...BLANK, ...sizes, ...materials },
      isSymmetric: true,
      lacks,
    };
  }

  if (absent.length > 0) return ask(`no tiene ${absent.join(", ")}.`);
  const [called = "", ...args] = callFor(shape, bars, materials.rec, settings) ?? [];
  const spiral =
    called === "SECCION_CIRC" && reinforcement?.transverse === "spiral" ? "transversal=zuncho" : null;
  const all = [...args, materials.fc, materials.fy, units.name, spiral];
  const text = findFunction(called)?.call(
    all.map((arg) => (typeof arg === "object" && arg ? arg : [[arg]])),
  )[0]?.[0];
  if (text === undefined) return ask("tiene barras que no siguen su forma.");
  if (text instanceof CellError) return ask(`no es válida. ${text.message?.es ?? text.code}`);
  report.note(OF_JOB.checked, name);
  const isSymmetric = bars.kind === "rectangular" || (bars.kind === "circular" && bars.count % 2 === 0);
  return {
    task: "check",
    bars: captionOf(bars),
    cells: { ...BLANK, seccion: String(text) },
    isSymmetric,
    lacks: [],
  };
}
