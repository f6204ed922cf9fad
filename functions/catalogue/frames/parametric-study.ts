// The thesis's parametric study, and what can be read from its table.
import {
  envelopeOf,
  examine,
  frameOf,
  THESIS_DEPTHS,
  THESIS_FAMILIES,
  THESIS_HEIGHTS,
  type Finding,
} from "../../../src/frames/parametric-study";
import { recorder } from "../../../src/frames/steps/recorder";
import { exactMagnifier, THESIS_STUDY } from "../../../src/frames/storeys/exact";
import { NoAnswer } from "../../../src/no-answer";
import { atMost } from "../../../src/numerics/compare";
import { indexOfMax, item, maxOf } from "../../../src/numerics/lists";
import { ENVELOPES, simplifiedMagnifier } from "../../../src/stability/simplified";
import { badInput } from "../../boundary/cells";
import { requiredUnits } from "../../boundary/choices";
import { longTableFunction, tableFunction } from "../../boundary/define";
import { formatNumber } from "../../boundary/numbers";
import { options } from "../../boundary/options";
import { optional, withDefault } from "../../boundary/parameter";
import { POSITIVE, quantity } from "../../boundary/quantities";
import { CONSISTENT, type UnitSystem } from "../../boundary/units";
import { aliased, label, labelKey, table, type Table } from "../../tables/table";
import { OUTCOME_WORDS } from "../../texts/results";
import { STATUS } from "../../texts/status";
import { PLAUSIBLE, requireAtLeast } from "../shared-arguments";
import { bayCount, beamLoad, roofLoad, storeyCount } from "./exact";
import { effortFor } from "./options";
import { eachRow } from "./each-row";
import { cellOf, refusalCells, rowToExplain, type Row } from "./result-rows";
import { present, series } from "./series";
import { CONDITIONS, conditionsOf } from "./thesis-conditions";

const clause = THESIS_STUDY;
const MAX_FRAMES = 20_000;

export const STUDY_HEADERS = ["id", "niveles", "crujias", "h", "b", "h1", "d", "h_b", "h1_d", "clase", "delta_exacto", "delta_ntc", "delta_simple", "exceso", "estado", "nota"]; // prettier-ignore

function verdictOf(
  { exact, byCode, simplified }: Finding,
  units: UnitSystem,
): [estado: string, nota: string] {
  if (exact instanceof NoAnswer) return refusalCells(exact, units);
  if (simplified instanceof NoAnswer) return refusalCells(simplified, units);
  const note = byCode instanceof NoAnswer ? refusalCells(byCode, units)[1] : "";
  return [OUTCOME_WORDS[atMost(exact, simplified) ? "criterionSafe" : "criterionUnsafe"], note];
}

function rowOf(finding: Finding, units: UnitSystem): Row {
  const { storeys, bays, span, h, b, h1, d, frameClass, exact, byCode, simplified } = finding;
  const [length, size] = [units.length.scale, units.size.scale];
  const id = `${storeys}×${bays} L=${formatNumber(span / length, 4)} h1=${formatNumber(h1 / length, 4)} d=${formatNumber(d / size, 4)}`;
  const deltas = [exact, byCode, simplified].map((delta) => (delta instanceof NoAnswer ? "" : delta));
  const excess = exact instanceof NoAnswer || simplified instanceof NoAnswer ? "" : exact / simplified - 1;
  const sizes = [h / length, b / length, h1 / length, d / size];
  return [
    id,
    storeys,
    bays,
    ...sizes,
    h / b,
    h1 / d,
    OUTCOME_WORDS[frameClass],
    ...deltas,
    excess,
    ...verdictOf(finding, units),
  ];
}

const FAMILY_COLUMNS = {
  niveles: aliased(storeyCount, "pisos", "storeys", "stories"),
  crujias: aliased(bayCount, "bays"),
  claro: aliased(
    quantity("length", POSITIVE, { es: "Claro de cada crujía.", en: "Width of each bay." }),
    "span",
    "luz",
  ),
};

const ONE_PORTAL = ["MKS", [["niveles", "crujias", "claro"], [1, 1, 8]], 25, 3.75] as const; // prettier-ignore

export const ESTUDIO_MARCOS = longTableFunction({
  name: "ESTUDIO_MARCOS",
  group: "frame",
  summary: {
    es: "Estudio paramétrico de la tesis: δ exacto, por NTC-2004 y simplificado de cada marco de varias familias.",
    en: "The thesis's parametric study: δ by analysis, by NTC-2004 and by the simplified criterion for each frame of several families.",
  },
  notes: {
    es: `Da ${STUDY_HEADERS.join(", ")}, con una fila por familia, peralte y altura: 168 por omisión. exceso es delta_exacto/delta_simple − 1, y estado, "seguro" o "inseguro". La tesis no da sus claros, alturas ni vigas: los de omisión son supuestos.`,
    en: `It gives ${STUDY_HEADERS.join(", ")}, with a row for each family, depth and height: 168 by default. exceso is delta_exacto/delta_simple − 1, and estado is "seguro" (safe) or "inseguro". The thesis does not give its spans, heights or beams: the defaults are assumed.`,
  },
  clause,
  parameters: {
    unidades: requiredUnits,
    familias: optional(
      table(FAMILY_COLUMNS, {
        es: "Tabla con niveles, crujias y claro; por omisión, 1×1 y 4×1 con 4 y 8 m, y 2×2, 4×2 y 4×3 con 4 m.",
        en: "Table of niveles, crujias and claro; by default, 1×1 and 4×1 at 4 and 8 m, and 2×2, 4×2 and 4×3 at 4 m.",
      }),
    ),
    peraltes: optional(
      series(
        POSITIVE,
        {
          es: "Lados de las columnas; por omisión, 25, 50 y 100 cm.",
          en: "Sides of the columns; by default, 25, 50 and 100 cm.",
        },
        "size",
        PLAUSIBLE.sectionSize,
      ),
    ),
    alturas: optional(
      series(
        POSITIVE,
        {
          es: "Alturas de entrepiso; por omisión, de 2 a 3.75 m cada 0.25.",
          en: "Storey heights; by default, 2 to 3.75 m in steps of 0.25.",
        },
        "length",
      ),
    ),
    opciones: options({ w: beamLoad, F: roofLoad, ...CONDITIONS }),
  },
  example: { args: ONE_PORTAL, gives: 1.021 },
  *compute({ familias, peraltes = THESIS_DEPTHS, alturas = THESIS_HEIGHTS, opciones }, context) {
    const { units, trace } = context;
    const families = familias
      ? eachRow("familias", familias, undefined, (row) => {
          const { niveles, crujias, claro } = familias.readRow(row, units);
          return { storeys: niveles, bays: crujias, span: claro };
        }).items
      : THESIS_FAMILIES;
    const [depths, heights] = [present(peraltes), present(alturas)];
    const count = families.length * depths.length * heights.length;
    if (count === 0 || count > MAX_FRAMES) {
      throw badInput({
        es: `El estudio tendría ${count} marcos, y admite de 1 a ${MAX_FRAMES}.`,
        en: `The study would have ${count} frames, and it takes 1 to ${MAX_FRAMES}.`,
      });
    }
    const specimens = families.flatMap((family) =>
      depths.flatMap((d) => heights.map((h1) => ({ ...family, d, h1 }))),
    );
    for (const { h1, d, span } of specimens) {
      requireAtLeast(["alturas", [h1, "length"]], ["peraltes", [d, "size"]], units);
      requireAtLeast(["claro", [span, "length"]], ["peraltes", [d, "size"]], units);
    }

    const conditions = conditionsOf(opciones, opciones.w, opciones.F);
    const effort = effortFor(context);
    const findings: Finding[] = [];
    for (const specimen of specimens) findings.push(yield* examine(specimen, conditions, effort));
    const result = [STUDY_HEADERS, ...findings.map((finding) => rowOf(finding, units))];
    if (!trace) return { table: result, governing: "" };

    const excessOf = ({ exact, simplified }: Finding): number =>
      typeof exact === "number" && typeof simplified === "number" ? exact / simplified : 0;
    const finding = item(
      findings,
      context.row === undefined ? indexOfMax(findings, excessOf) : rowToExplain(result, "id", context),
    );
    if (typeof finding.simplified === "number")
      simplifiedMagnifier(finding.h, finding.b, finding.h1, finding.d, trace);
    return { table: result, governing: yield* exactMagnifier(frameOf(finding, conditions), effort, trace) };
  },
});

const delta = (es: string, en: string): ReturnType<typeof optional<number>> =>
  optional(quantity("none", POSITIVE, { es, en }));

const FINDING_COLUMNS = {
  id: withDefault(label({ es: "Nombre del marco.", en: "Name of the frame." }), ""),
  clase: aliased(
    label({ es: "Su clase, como en CLASE_MARCO.", en: "Its class, as in CLASE_MARCO." }),
    "class",
  ),
  h_b: aliased(quantity("none", POSITIVE, { es: "Altura entre ancho.", en: "Height over width." }), "h/b"),
  delta_exacto: delta("δ por análisis de segundo orden.", "δ by second-order analysis."),
  delta_simple: delta("δ por el criterio simplificado.", "δ by the simplified criterion."),
  estado: optional(
    label({ es: 'Con "inestable", el marco pandea.', en: 'With "inestable", the frame buckles.' }),
  ),
};

const estudio = table(FINDING_COLUMNS, {
  es: "El resultado de ESTUDIO_MARCOS, o una tabla con id, clase, h_b, delta_exacto y delta_simple.",
  en: "The result of ESTUDIO_MARCOS, or a table of id, clase, h_b, delta_exacto and delta_simple.",
});

interface Studied {
  readonly id: string | number;
  readonly frameClass: string;
  readonly x: number;
  readonly exact: number | undefined;
  readonly simplified: number | undefined;
  /** Infinite for a frame that buckles although the criterion gives it a δ; undefined where there is no comparison. */
  readonly excess: number | undefined;
}

function readStudy(rows: Table<typeof FINDING_COLUMNS>): Studied[] {
  if (!rows.has("delta_exacto") || !rows.has("delta_simple")) {
    throw badInput({
      es: "A estudio le falta delta_exacto o delta_simple.",
      en: "estudio lacks delta_exacto or delta_simple.",
    });
  }
  return eachRow("estudio", rows, "id", (row): Studied => {
    const {
      id,
      clase,
      h_b,
      delta_exacto: exact,
      delta_simple: simplified,
      estado,
    } = rows.readRow(row, CONSISTENT);
    const actual = exact ?? (estado === STATUS.unstable ? Infinity : undefined);
    const excess = actual && simplified ? actual / simplified - 1 : undefined;
    return { id, frameClass: labelKey(clase).toLowerCase(), x: h_b, exact, simplified, excess };
  }).items;
}

const isUnsafe = ({ excess = 0 }: Studied): boolean => !atMost(1 + excess, 1);

const SMALL_STUDY = [
  ["id", "clase", "h_b", "delta_exacto", "delta_simple"],
  ["A", "muy esbelta", 1, 1.1, 1.15],
  ["B", "muy esbelta", 2, 1.15, 1.2],
  ["C", "muy esbelta", 4, 1.43, 1.3],
];

const ENVELOPE_HEADERS = ["clase", "marcos", "inseguros", "inestables", "exceso_max", "pendiente", "ordenada", "pendiente_tesis", "ordenada_tesis"]; // prettier-ignore

export const ESTUDIO_ENVOLVENTES = tableFunction({
  name: "ESTUDIO_ENVOLVENTES",
  group: "frame",
  summary: {
    es: "Ajusta de nuevo las rectas δ = pendiente·h/b + ordenada de cada clase a los marcos de un estudio.",
    en: "Fits each class's line, δ = slope·h/b + intercept, again to the frames of a study.",
  },
  notes: {
    es: `Da ${ENVELOPE_HEADERS.join(", ")}. La recta es la más cercana en promedio entre las que parten de 1 o más, no bajan y no dejan ningún marco por encima. Los inestables cuentan como inseguros, y ninguna recta los cubre.`,
    en: `It gives ${ENVELOPE_HEADERS.join(", ")}. The line is the closest on average among those that start at 1 or above, do not fall and leave no frame above them. Unstable frames count as unsafe, and no line covers them.`,
  },
  clause,
  parameters: { estudio },
  example: { args: [SMALL_STUDY], gives: 0.1075 },
  compute(values, context) {
    const frames = readStudy(values.estudio);
    const rows = ENVELOPES.map(({ frameClass, slope, intercept }): Row => {
      const own = frames.filter((frame) => frame.frameClass === OUTCOME_WORDS[frameClass]);
      const points = own.flatMap(({ x, exact }) => (exact === undefined ? [] : { x, y: exact }));
      const line = points.length > 0 ? envelopeOf(points) : { slope: "", intercept: "" };
      const excess = maxOf(own, ({ excess = -Infinity }) => (excess < Infinity ? excess : -Infinity));
      const counts = [
        own.length,
        own.filter(isUnsafe).length,
        own.filter((frame) => frame.excess === Infinity).length,
      ];
      return [
        OUTCOME_WORDS[frameClass],
        ...counts,
        Number.isFinite(excess) ? excess : "",
        line.slope,
        line.intercept,
        slope,
        intercept,
      ];
    });
    const result = [ENVELOPE_HEADERS, ...rows];
    if (!context.trace) return { table: result, governing: "" };

    const row = rowToExplain(result, "pendiente", context);
    const [word, slope, intercept] = ["clase", "pendiente", "ordenada"].map((header) =>
      cellOf(result, row, header),
    );
    if (typeof slope !== "number" || typeof intercept !== "number") return { table: result, governing: "" };
    const touching = frames.filter(
      ({ frameClass, x, exact = 0 }) => frameClass === word && atMost(slope * x + intercept, exact),
    );
    for (const { id, x, exact = 0 } of touching.slice(0, 4)) {
      const note = recorder(context.trace, `${clause}: marco ${id}`, {
        pendiente: slope,
        ordenada: intercept,
        "h/b": x,
      });
      note("frameOnEnvelope", "δ", exact, "{pendiente}·{h/b} + {ordenada}");
    }
    return { table: result, governing: recorder(context.trace, clause)("envelopeSlope", "pendiente", slope) };
  },
});

export const ESTUDIO_INSEGUROS = tableFunction({
  name: "ESTUDIO_INSEGUROS",
  group: "frame",
  summary: {
    es: "Los marcos de un estudio en que el criterio simplificado queda por debajo del análisis, del peor al mejor.",
    en: "The frames of a study in which the simplified criterion falls below the analysis, from the worst.",
  },
  notes: {
    es: 'Da id, clase, h_b, delta_exacto, delta_simple, exceso y estado. Primero van los que pandean, con estado "inestable".',
    en: 'It gives id, clase, h_b, delta_exacto, delta_simple, exceso and estado. Those that buckle come first, with estado "inestable".',
  },
  clause,
  parameters: { estudio },
  example: { args: [SMALL_STUDY], gives: 0.1 },
  compute(values, context) {
    const rank = ({ excess = 0 }: Studied): number => Math.min(excess, Number.MAX_VALUE);
    const unsafe = readStudy(values.estudio)
      .filter(isUnsafe)
      .sort((one, other) => rank(other) - rank(one));
    const rows = unsafe.map(({ id, frameClass, x, exact, simplified = "", excess = "" }): Row =>
      exact === undefined
        ? [id, frameClass, x, "", simplified, "", STATUS.unstable]
        : [id, frameClass, x, exact, simplified, excess, OUTCOME_WORDS.criterionUnsafe],
    );
    const result = [["id", "clase", "h_b", "delta_exacto", "delta_simple", "exceso", "estado"], ...rows];
    const { id, exact, simplified, excess } =
      (context.trace && unsafe[rowToExplain(result, "exceso", context)]) ?? {};
    if (!context.trace || !exact || !simplified || !excess) return { table: result, governing: "" };
    const note = recorder(context.trace, `${clause}: marco ${id}`, { δ: exact, δsimple: simplified });
    return { table: result, governing: note("criterionExcess", "exceso", excess, "{δ} / {δsimple} − 1") };
  },
});
