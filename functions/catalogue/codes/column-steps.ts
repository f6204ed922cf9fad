// The recorded steps of COLUMNAS as a table: a row for each of the input's, and a column for each step.
import { NoAnswer } from "../../../src/no-answer";
import type { Step } from "../../../src/trace";
import { chosenRow } from "../../audit/row";
import { formulaText } from "../../audit/step-text";
import { Block, CellError, isBlank, type Literal } from "../../boundary/cells";
import { longTableFunction } from "../../boundary/define";
import { refuse, type Parameter } from "../../boundary/parameter";
import { inUnits, type UnitSystem } from "../../boundary/units";
import { OUTCOME_WORDS } from "../../texts/results";
import { STATUS } from "../../texts/status";
import { bySeverity, severityOf, type ColumnTable, type Outcome, type Severity } from "./column-table";
import { COLUMNAS, COLUMNS_PARAMETERS, columnTableOf } from "./columns";
import { blankResult, labelsOf, shown } from "../table-rows";

/** How a comparison came out. "cumple" is kept for the row's verdict. */
export const ANSWERS = { yes: "sí", no: "no" } as const;

/** A cell holds no infinite number, such as the ψ of a pinned end. */
export const INFINITE = "∞";

/** The design moment of either axis. */
export const isDesignMoment = ({ symbol }: Step): boolean => /^Mc(,|$)/.test(symbol);

/**
 * A row's steps in order, each under its symbol or, for a comparison, its formula. A name that comes again is
 * numbered. A row that is refused for its data has none, and one with no answer has no design moment.
 */
export function namedSteps(checks: ColumnTable, row: number, { status, result }: Outcome): Map<string, Step> {
  const steps = new Map<string, Step>();
  if (status === "invalid" || status === "incomplete") return steps;
  const record = (step: Step): void => {
    if (!result && isDesignMoment(step)) return;
    const own = step.symbol || formulaText(step);
    let name = own;
    for (let count = 2; steps.has(name); count++) name = `${own} (${count})`;
    steps.set(name, step);
  };
  try {
    checks.explain(row, record);
  } catch (error) {
    if (!(error instanceof NoAnswer || error instanceof CellError)) throw error;
  }
  return steps;
}

function valueOf(step: Step | undefined, units: UnitSystem): Literal {
  if (!step) return "";
  const { result } = step;
  if (typeof result === "boolean") return result ? ANSWERS.yes : ANSWERS.no;
  if (typeof result === "string") return OUTCOME_WORDS[result];
  const { value } = inUnits(result, units);
  return value === Infinity ? INFINITE : value;
}

const allowed = {
  es: 'Debe ser un rango de textos, o un texto como "Pc; Mc".',
  en: 'It must be a range of texts, or a text such as "Pc; Mc".',
};

const pasos: Parameter<readonly string[]> = {
  help: {
    es: "Los pasos, por su simbolo en MEMORIA; una comparación, por su formula.",
    en: "The steps, by their simbolo in MEMORIA; a comparison, by its formula.",
  },
  allowed,
  isSetting: true,
  gather: (range) => (range.flat().length > 1 ? new Block(range) : undefined),
  read(input, name) {
    const cells =
      input instanceof Block ? input.rows.flat() : typeof input === "string" ? input.split(";") : [input];
    return cells.map((cell) => {
      if (cell instanceof CellError) throw cell;
      if (typeof cell !== "string" || isBlank(cell)) throw refuse(name, input, allowed);
      return cell.trim();
    });
  },
};

/** Rows between pauses: recording the steps takes far longer than the check. */
const SLICE = 25;

const { opciones, ...required } = COLUMNS_PARAMETERS;

export const COLUMNAS_PASOS = longTableFunction({
  name: "COLUMNAS_PASOS",
  group: "audit",
  summary: {
    es: "Los pasos que se pidan de la revisión de COLUMNAS, con una fila por cada fila de la tabla.",
    en: "The chosen steps of the check that COLUMNAS makes, with a row for each of the table's.",
  },
  notes: {
    es: 'Da id, los pasos, estado y nota. Una comparación da sí o no, y un paso por el que la fila no pasa queda vacío. Un nombre que se repite en una fila se numera: "Pu (2)". Una fila sin resultado da sus pasos hasta el motivo, sin Mc; una incompleta o inválida, ninguno.',
    en: 'It gives id, the steps, estado and nota. A comparison gives sí or no, and a step that the row does not take is empty. A name that comes again in a row is numbered: "Pu (2)". A row with no answer gives its steps up to the reason, without Mc; an incomplete or invalid one gives none.',
  },
  clause: COLUMNAS.clause,
  parameters: { ...required, pasos, opciones },
  example: { ...COLUMNAS.example, args: [...COLUMNAS.example.args.slice(0, 3), "Pc; δns; Mc"] },
  *compute(call, { trace, row: asked }) {
    const checks = columnTableOf(call);
    const { tabla, unidades } = call;
    const valuesOf = (row: number, outcome: Outcome): Literal[] => {
      const steps = namedSteps(checks, row, outcome);
      return call.pasos.map((name) => valueOf(steps.get(name), unidades));
    };

    if (trace) {
      const rows: (Severity & { row: number })[] = [];
      if (asked === undefined)
        yield* checks.eachOutcome(SLICE, (row, outcome) => rows.push({ ...severityOf(outcome), row }));
      const row =
        asked === undefined ? rows.sort(bySeverity)[0]?.row : chosenRow(asked, labelsOf(tabla, "id"));
      if (row === undefined) return { table: [], governing: "" };
      checks.explain(row, trace);
      const values = valuesOf(row, checks.outcome(row)).filter((value) => value !== "");
      return { table: [], governing: values.at(-1) ?? "" };
    }

    const table = blankResult(["id", ...call.pasos, "estado", "nota"], tabla.size);
    yield* checks.eachOutcome(SLICE, (row, outcome) => {
      table[row + 1] = [
        shown(tabla.cell(row, "id")),
        ...valuesOf(row, outcome),
        STATUS[outcome.status],
        outcome.note.es,
      ];
    });
    return { table, governing: "" };
  },
});
