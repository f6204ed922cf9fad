import { checkColumn, ledgersOf } from "../../../src/codes/column/check";
import type { Column } from "../../../src/codes/column/column";
import { columnWithSteel, steelNeeded } from "../../../src/codes/column/steel";
import { Ledger } from "../../../src/ledger";
import type { Work } from "../../../src/numerics/work";
import { outlineOf } from "../../../src/sections/shapes";
import { chosenRow } from "../../audit/row";
import { badInput, type Literal } from "../../boundary/cells";
import { choice, flag, requiredUnits } from "../../boundary/choices";
import { scalarFunction, type Context, type Example, type TableResult } from "../../boundary/define";
import { options } from "../../boundary/options";
import { optional, type Values } from "../../boundary/parameter";
import { inPieces, sharedTableFunction } from "../../pool/shared-table";
import { labelKey, table } from "../../tables/table";
import { seccion } from "../sections/section-text";
import {
  columnCode,
  concreteCode,
  lu,
  norma,
  requireAtLeast,
  steelModulus,
  sustainedRatio,
} from "../shared-arguments";
import { endMoments } from "../stability/member";
import { COLUMN_INPUTS, force, lengthFactor } from "./column-inputs";
import { bySeverity, ColumnTable, severityOf, type Outcome, type Severity } from "./column-table";
import { askingForInputs } from "./missing-inputs";
import { reinforced, traceColumn } from "./read-column";
import { blankResult, labelsOf, rowsById, shown } from "../table-rows";
import { CHECK_OPTIONS, CORNERS_OPTION, settingsOf } from "./settings";

const clause =
  "ACI 318-05 10.11 a 10.13; ACI 318-19 6.2.5, 6.6.4; NTC-2004 1.4.2; NSR-10 C.10.10; EN 1992-1-1 5.8; AISC 360-22 I2, I5";

export const STEEL_MODULUS_OPTION = optional({
  ...steelModulus,
  help: {
    es: "Es para las filas que dan Ise o armado, sin seccion.",
    en: "Es for the rows that give Ise or armado, with no seccion.",
  },
});

export const COLUMNS_PARAMETERS = {
  tabla: table(COLUMN_INPUTS, {
    es: "Tabla con encabezados y una fila por columna y combinación.",
    en: "A table with headers, and a row for each column and combination.",
  }),
  norma: columnCode,
  unidades: requiredUnits,
  opciones: options({
    ...CHECK_OPTIONS,
    Es: STEEL_MODULUS_OPTION,
    esquinas: CORNERS_OPTION,
    acero: optional(
      flag({
        es: "Añade Ast, el acero total que necesita cada fila.",
        en: "Adds Ast, the total steel that each row needs.",
      }),
    ),
    k_pc: optional(
      flag({
        es: "Añade k_Pc, el k con que se calcula Pc. En un entrepiso que se desplaza, k es el de la esbeltez, y Pc toma el de extremos arriostrados.",
        en: "Adds k_Pc, the k that Pc is found with. In a storey that sways, k is that of the slenderness, and Pc takes the braced one.",
      }),
    ),
    salida: optional(
      choice(
        { completa: false, resumen: true },
        {
          es: "resumen da solo id, combinacion, estado, relacion, Pu, Mc, Mcy, MR y una nota breve.",
          en: "resumen gives only id, combinacion, estado, relacion, Pu, Mc, Mcy, MR and a short nota.",
        },
        { full: false, summary: true },
      ),
    ),
  }),
};

type Call = Values<typeof COLUMNS_PARAMETERS>;

export function columnTableOf({ tabla, norma, unidades, opciones }: Call): ColumnTable {
  if (opciones.acero) concreteCode(norma);
  return new ColumnTable(tabla, norma, unidades, settingsOf(opciones, norma, unidades), {
    Es: opciones.Es,
    steel: opciones.acero,
    summary: opciones.salida,
    factorOfPc: opciones.k_pc,
  });
}

/** Rows between pauses. Finding the steel takes some thirty checks, and a nonlinear analysis costs hundreds. */
const sliceOf = ({ opciones }: Call): number =>
  opciones.metodo === "general" ? 1 : opciones.acero ? 50 : 1000;

/** What the workers take at a time. Rows with no section cost little more to check than to send. */
function piecesOf(call: Call, groups: Iterable<readonly number[]>): number[][] {
  return columnTableOf(call).hasSections ? inPieces(groups, sliceOf(call)) : [];
}

function* rowByRow(size: number): Iterable<readonly number[]> {
  for (let row = 0; row < size; row++) yield [row];
}

interface Governing extends Severity {
  readonly index: number;
  /** The most steel that a row of the group needs; NaN if one has no answer. */
  readonly Ast: number;
}

/** The worst row of each group, in the order in which the groups first appear. A row of no group is not checked. */
function* governingRows(
  checks: ColumnTable,
  slice: number,
  groupOf: (index: number) => string | undefined,
): Work<Governing[]> {
  const worst = new Map<string, Governing>();
  const visit = (index: number, outcome: Outcome): void => {
    const group = groupOf(index) ?? "";
    const [severity, known] = [severityOf(outcome), worst.get(group)];
    const Ast = Math.max(known?.Ast ?? 0, outcome.Ast ?? NaN);
    worst.set(
      group,
      known && bySeverity(severity, known) >= 0 ? { ...known, Ast } : { ...severity, index, Ast },
    );
  };
  yield* checks.eachOutcome(slice, visit, (index) => groupOf(index) !== undefined);
  return [...worst.values()];
}

function explained(checks: ColumnTable, index: number | undefined, { trace }: Context): TableResult {
  return { table: [], governing: trace && index !== undefined ? checks.explain(index, trace) : "" };
}

const example: Example = {
  args: [
    [
      ["id", "b", "h", "fc", "lu", "k", "Pu", "M1", "M2", "betad"],
      ["C1", 400, 400, 25, 5, 1, 1000, 80, 100, 0.6],
    ],
    "ACI-318-19",
    "SI",
  ],
  gives: 125.9,
};

export const COLUMNAS = sharedTableFunction({
  name: "COLUMNAS",
  group: "check",
  summary: {
    es: "Revisa por esbeltez una tabla de columnas: momentos de diseño y, con la sección, si cumplen.",
    en: "Checks a table of columns for slenderness: design moments and, given the section, pass or fail.",
  },
  notes: {
    es: "Da id, k, esbeltez, limite, Cm, EI, Pc, delta_ns, delta_s, Mmin y Mc; con seccion, MR y relacion; y al final estado y nota, con las cláusulas. El segundo eje repite los nombres con y. Una fila solo cumple si pasa en los dos ejes, en carga axial y en cuantía. Una inestable, incompleta o fuera del método lo dice y no da números.",
    en: "It gives id, k, esbeltez, limite, Cm, EI, Pc, delta_ns, delta_s, Mmin and Mc; with seccion, MR and relacion; and last estado and nota, with the clauses. The second axis repeats the names with y. A row passes only if it does about both axes, in axial load and in its steel ratio. One that is unstable, incomplete or outside the method says so and gives no numbers.",
  },
  clause,
  parameters: COLUMNS_PARAMETERS,
  example,
  // eslint-disable-next-line require-yield -- Counting rows needs no pause.
  *pieces(call) {
    return piecesOf(call, rowByRow(call.tabla.size));
  },
  *compute(call, context) {
    const checks = columnTableOf(call);
    const { tabla } = call;
    if (context.row !== undefined)
      return explained(checks, chosenRow(context.row, labelsOf(tabla, "id")), context);
    if (context.trace)
      return explained(checks, (yield* governingRows(checks, sliceOf(call), () => ""))[0]?.index, context);

    const rows = blankResult(checks.headers, tabla.size);
    yield* checks.eachOutcome(
      sliceOf(call),
      (index, outcome) => (rows[index + 1] = checks.cells(index, outcome)),
    );
    return { table: rows, governing: "" };
  },
});

export const COLUMNAS_RIGE = sharedTableFunction({
  name: "COLUMNAS_RIGE",
  group: "check",
  summary: {
    es: "Como COLUMNAS, pero con una sola fila por id: la de la combinación que rige.",
    en: "As COLUMNAS, but with one row for each id: that of its governing combination.",
  },
  notes: {
    es: "Rige una fila sin resultado, luego la mayor relacion y, sin seccion, el mayor Mc. Una fila en tensión sin seccion rige sobre las calculadas. Con acero=si, Ast es el mayor de todas las combinaciones.",
    en: "A row with no result governs, then the largest relacion or, with no seccion, the largest Mc. A row in tension with no seccion governs over those calculated. With acero=si, Ast is the largest of all the combinations.",
  },
  clause,
  parameters: {
    ...COLUMNS_PARAMETERS,
    tabla: {
      ...COLUMNS_PARAMETERS.tabla,
      help: { es: "La misma tabla que lee COLUMNAS.", en: "The same table that COLUMNAS reads." },
    },
  },
  example,
  *pieces(call) {
    return piecesOf(call, yield* rowsById(call.tabla));
  },
  *compute(call, context) {
    const checks = columnTableOf(call);
    const { tabla } = call;
    const idOf = (index: number): string => labelKey(shown(tabla.cell(index, "id")));
    if (context.trace) {
      const ids = [
        ...new Set(labelsOf(tabla, "id").flatMap((_, index) => (tabla.isBlank(index) ? [] : idOf(index)))),
      ];
      const wanted = context.row === undefined ? undefined : ids[chosenRow(context.row, ids)];
      const groupOf = (index: number): string | undefined =>
        wanted === undefined || idOf(index) === wanted ? "" : undefined;
      return explained(checks, (yield* governingRows(checks, sliceOf(call), groupOf))[0]?.index, context);
    }

    const rows: (readonly Literal[])[] = [checks.headers];
    for (const { index, Ast } of yield* governingRows(checks, sliceOf(call), idOf)) {
      if (rows.length % (sliceOf(call) + 1) === 0) yield 1;
      rows.push(checks.cells(index, { ...checks.outcome(index), Ast: Ast || undefined }));
    }
    return { table: rows, governing: "" };
  },
});

export const ACERO_REQUERIDO = scalarFunction({
  name: "ACERO_REQUERIDO",
  group: "check",
  summary: {
    es: "Área total de acero que necesita una columna, con la esbeltez incluida.",
    en: "The total area of steel that a column needs, slenderness included.",
  },
  notes: {
    es: "Escala las barras de la sección y conserva su disposición. No da menos que el mínimo de la norma, y pasado el máximo da #N/A. Revisa también el otro eje, con la misma longitud, salvo con ejes=1. Para un entrepiso con desplazamiento lateral o momentos en dos ejes, use COLUMNAS con acero=si.",
    en: "It scales the section's bars and keeps their layout. It gives no less than the code's minimum, and #N/A past its maximum. It checks the other axis too, with the same length, unless ejes=1. For a sway storey or moments about both axes, use COLUMNAS with acero=si.",
  },
  clause,
  parameters: {
    seccion,
    Pu: force({
      es: "Carga axial factorizada; la tensión es negativa.",
      en: "Factored axial load; tension is negative.",
    }),
    ...endMoments,
    k: lengthFactor,
    lu,
    betad: sustainedRatio,
    norma,
    opciones: options(CHECK_OPTIONS),
  },
  returns: "area",
  maxCases: 5000,
  example: {
    args: [
      { name: "SECCION_RECT", args: [16, 16, 2.5, 1, 1, 5, 60, "US"] },
      622.31,
      169.86,
      169.86,
      1,
      6,
      0.6,
      "ACI-318-19",
    ],
    gives: 8,
  },
  compute({ seccion, Pu, M1, M2, k, lu, betad, norma, opciones }, { units, trace }) {
    const section = reinforced(seccion.section);
    const { h, fc, Es } = section;
    requireAtLeast(["lu", [lu, "length"]], ["r", [0.3 * h, "size"]], units);
    const x = { lu, restraint: k, fixed: [M1, M2], storey: {} } as const;
    const column: Column = {
      outline: outlineOf(section),
      fc,
      Es,
      section,
      Pu,
      βd: betad,
      x,
    };
    const settings = settingsOf(opciones, norma, units);
    // This function cannot pause, and a range of nonlinear analyses would stop Excel.
    if (settings.analysis) {
      throw badInput({
        es: "Para metodo=general, use COLUMNAS con acero=si.",
        en: "For metodo=general, use COLUMNAS with acero=si.",
      });
    }
    const Ast = askingForInputs(() => steelNeeded(norma, column, settings));
    if (!trace) return Ast;

    const [designed, ledgers] = [columnWithSteel(column, section, Ast), ledgersOf(new Ledger(trace))];
    traceColumn(designed, ledgers);
    checkColumn(norma, designed, settings, ledgers);
    ledgers.x.step("neededSteel", "Ast", "", [Ast, "area"], norma.strength.steelClause);
    return Ast;
  },
});
