// The reliability of a table of columns: both approaches and the index, row by row.
import { study } from "../../../src/reliability/clauses";
import { designStrength } from "../../../src/reliability/design-strength";
import { eccentricityOf } from "../../../src/reliability/eccentricities";
import { designIndex } from "../../../src/reliability/loads";
import { strengthDimension } from "../../../src/reliability/random-column";
import type { Trace } from "../../../src/trace";
import { chosenRow } from "../../audit/row";
import { badInput, CellError, NO_ANSWER, type Result } from "../../boundary/cells";
import { asCellError } from "../../boundary/define";
import { formatNumber } from "../../boundary/numbers";
import { options } from "../../boundary/options";
import { withDefault, type Parameter, type Values } from "../../boundary/parameter";
import { NOT_NEGATIVE, quantity } from "../../boundary/quantities";
import { CONSISTENT, type UnitSystem } from "../../boundary/units";
import { aliased, table, type Table } from "../../tables/table";
import { STATUS } from "../../texts/status";
import { simulatingFunction } from "../../pool/define";
import { Run, simulationOf } from "../../pool/run";
import { k } from "../shared-arguments";
import { MAX_CASES } from "./cases";
import { COLUMN, DESIGN_OPTIONS, requireLength, ZONE_WORDS } from "./column";
import { formIndex } from "./design-index";
import { grupo, id, peso, ratioColumn, zona } from "./designs";
import {
  DISTRIBUTION_OPTIONS,
  FACTOR_OPTIONS,
  factorsOf,
  semilla,
  serie,
  VARIATION_OPTIONS,
  variationOf,
} from "./parameters";
import { filledRows, tooManyRows } from "./rows";
import { mixedUnits } from "./sections";
import { CONSTANTS, muestras, strengthExperiment, traceSimulation } from "./simulation";
import { estadisticas, statisticsOf, traceStatistics, type Statistics } from "./statistics";

const COLUMNS = {
  id,
  seccion: aliased(COLUMN.seccion, "section"),
  e: aliased(COLUMN.e, "excentricidad", "eccentricity"),
  lu: aliased(
    quantity("length", NOT_NEGATIVE, {
      es: "Longitud libre; 0 para una columna corta.",
      en: "Unsupported length; 0 for a short column.",
    }),
    "longitud",
    "length",
  ),
  k: withDefault(k, 1),
  Rc: ratioColumn,
  zona,
  grupo,
  peso,
  serie: aliased(serie, "series"),
};

type CaseTable = Table<typeof COLUMNS>;

/** Those of the first section that can be read. */
function unitsOf(rows: CaseTable): UnitSystem {
  for (let row = 0; row < Math.min(rows.size, MAX_CASES); row++) {
    try {
      if (!rows.isBlank(row)) return rows.read(row, "seccion", CONSISTENT).units;
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
    }
  }
  return CONSISTENT;
}

const casos: Parameter<CaseTable> = {
  ...table(COLUMNS, {
    es: "Los casos, con encabezados, como los da CASOS_ESTUDIO. Todas las secciones van en las mismas unidades.",
    en: "The cases, with headers, as CASOS_ESTUDIO gives them. All the sections are in the same units.",
  }),
  unitsOf,
};

const parameters = {
  casos,
  muestras,
  semilla,
  estadisticas,
  opciones: options({ ...FACTOR_OPTIONS, ...VARIATION_OPTIONS, ...DISTRIBUTION_OPTIONS, ...DESIGN_OPTIONS }),
};

export const STUDY_HEADERS = [
  "id", "grupo", "zona", "esbeltez", "fc", "Rc", "peso", "e", "Rd", "media", "desv", "error_media", "error_desv",
  "imposibles", "inestables", "beta", "beta_form", "unidad", "estado", "nota",
] as const; // prettier-ignore

/** Over the different columns of one call. */
const MAX_TOTAL_SAMPLES = 50_000_000;
const ROWS_BETWEEN_PAUSES = 25;

interface Call extends Values<typeof parameters> {
  readonly units: UnitSystem;
  readonly statistics: Statistics;
}

interface Line {
  readonly cells: readonly Result[];
  readonly β: number;
}

/** Works out the design strength and adds the simulation to `run`. What it returns ends the row once that has run. */
function begin(call: Call, row: number, run: Run, trace?: Trace): () => Line {
  const { units, opciones } = call;
  const given = call.casos.readRow(row, units);
  const { section } = given.seccion;
  if (given.seccion.units !== units) throw mixedUnits(units, given.seccion.units);
  requireLength("lu", given.lu, given.seccion);
  const variables = call.statistics(section);
  const Le = given.k * given.lu;
  trace?.({
    name: "caseLength",
    symbol: "Le",
    formula: "{k}·{lu}",
    values: { k: given.k, lu: [given.lu, "length"] },
    result: [Le, "length"],
    clause: study("4.5.1.2"),
  });
  const e = eccentricityOf(given.e, section, units.printing, trace);
  const column = { section, e, Le, variables };
  const Rd = designStrength(
    column,
    { printing: units.printing, βd: given.Rc, leastEccentricity: opciones.emin },
    trace,
  );
  traceStatistics(variables, trace);
  const job = run.add(strengthExperiment(column, { seed: call.semilla, series: given.serie }, call.muestras));

  return () => {
    const R = simulationOf(job);
    const dimension = strengthDimension(column);
    const design = { R, Rd, Rc: given.Rc, dimension };
    traceSimulation(R, dimension, trace);
    const β = designIndex(design, factorsOf(opciones), variationOf(opciones), trace);
    const form = orCellError(units, () => formIndex(design, factorsOf(opciones), opciones));
    const { scale, label: unit } = units[dimension];
    const tidy = (value: number): number => Number(value.toPrecision(12));
    const cells = [
      given.id ?? "",
      given.grupo ?? "",
      given.zona ??
        (typeof given.e === "number" ? `e/h=${formatNumber(e / section.h, 4)}` : ZONE_WORDS[given.e]),
      tidy(given.lu / section.h),
      tidy(section.fc / units.stress.scale),
      given.Rc,
      given.peso,
      e === Infinity ? "" : tidy(e / units.length.scale),
      ...[Rd, R.mean, R.deviation, R.meanError, R.deviationError].map((value) => value / scale),
      R.impossible,
      R.unstable,
      β,
      form instanceof CellError ? "" : form,
      unit,
      STATUS.computed,
      form instanceof CellError ? (form.message?.es ?? "") : "",
    ];
    return { cells, β };
  };
}

function orCellError<T>(units: UnitSystem, action: () => T): T | CellError {
  try {
    return action();
  } catch (error) {
    return asCellError(error, units);
  }
}

function refusedRow(rows: CaseTable, row: number, { code, message }: CellError): Result[] {
  const name = rows.cell(row, "id");
  const status = code === NO_ANSWER && message ? STATUS.outside : STATUS.invalid;
  const note = message?.es ?? `Una celda de la fila tiene el error ${code}.`;
  return [
    typeof name === "object" ? "" : name,
    ...Array<string>(STUDY_HEADERS.length - 3).fill(""),
    status,
    note,
  ];
}

export const CONFIABILIDAD = simulatingFunction({
  name: "CONFIABILIDAD",
  group: "reliability",
  summary: {
    es: "Resistencia de diseño, resistencia simulada e índice β de cada columna de una tabla.",
    en: "The design strength, the simulated strength and the index β of each column of a table.",
  },
  notes: {
    es: `Da ${STUDY_HEADERS.join(", ")}. Cada fila equivale a RESISTENCIA_DISENO con betad = Rc, SIMULACION, BETA_DISENO y BETA_FORM. Las filas que solo difieren en Rc comparten su simulación. Admite ${MAX_CASES} filas y ${MAX_TOTAL_SAMPLES} muestras en total.`,
    en: `It gives ${STUDY_HEADERS.join(", ")}. Each row amounts to RESISTENCIA_DISENO with betad = Rc, SIMULACION, BETA_DISENO and BETA_FORM. Rows that differ only in Rc share their simulation. It takes ${MAX_CASES} rows and ${MAX_TOTAL_SAMPLES} samples in all.`,
  },
  clause: study("cap. 2"),
  parameters,
  example: {
    args: [
      [
        ["seccion", "e", "lu", "Rc"],
        ["RECT; b=40; h=90; rec=4; As=30.29; Asp=30.29; fc=250; fy=4200; unidades=MKS", 0, 0, 0.65],
      ],
      100,
      1,
      CONSTANTS,
    ],
    gives: 10.032,
  },
  *compute(values, { units, trace, row: asked }) {
    const rows = values.casos;
    if (rows.size > MAX_CASES) throw tooManyRows("casos", rows.size, MAX_CASES);
    const call = { ...values, units, statistics: statisticsOf(values.estadisticas, units) };
    const ids = Array.from({ length: rows.size }, (_, row) => rows.cell(row, "id"));
    const chosen = asked === undefined ? filledRows(rows) : [chosenRow(asked, ids)];

    const run = new Run();
    const begun: (CellError | (() => Line))[] = [];
    for (const row of chosen) {
      if (begun.push(orCellError(units, () => begin(call, row, run))) % ROWS_BETWEEN_PAUSES === 0) yield 0;
      if (run.samples > MAX_TOTAL_SAMPLES) {
        throw badInput({
          es: `Con muestras = ${values.muestras}, los casos pasan del máximo de ${MAX_TOTAL_SAMPLES} muestras en total. Reduzca las muestras o los casos.`,
          en: `With muestras = ${values.muestras}, the cases pass the limit of ${MAX_TOTAL_SAMPLES} samples in all. Use fewer samples or cases.`,
        });
      }
    }
    yield run;

    const lines: (readonly Result[])[] = ids.map(() => STUDY_HEADERS.map(() => ""));
    let lowest = { row: chosen[0] ?? 0, β: Infinity };
    for (const [i, row] of chosen.entries()) {
      const end = begun[i];
      const line = typeof end === "function" ? orCellError(units, end) : end;
      if (!line) continue;
      lines[row] = line instanceof CellError ? refusedRow(rows, row, line) : line.cells;
      if (!(line instanceof CellError) && line.β < lowest.β) lowest = { row, β: line.β };
      if (i % ROWS_BETWEEN_PAUSES === 0) yield 1;
    }
    // The run has this row's simulation already, so its steps cost nothing more.
    const governing = trace ? begin(call, lowest.row, run, trace)().β : lowest.β;
    return { table: [STUDY_HEADERS, ...lines], governing };
  },
});
