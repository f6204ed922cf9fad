import type { Step } from "../../src/trace";
import { dataOf, type Datum } from "../audit/data";
import { takesRow } from "../audit/row";
import { formulaText, stepVerdict, substitutionText } from "../audit/step-text";
import { warmUp } from "../audit/warm-up";
import { badInput, Block, CellError, fold, isBlank } from "../boundary/cells";
import type { Argument, Grid, Literal, Result } from "../boundary/cells";
import { finite, tooManyArguments, type Account, type CellFunction } from "../boundary/define";
import { readCell, refuse, type Parameter } from "../boundary/parameter";
import { CANCELLED } from "../boundary/slices";
import { CONSISTENT, inUnits, type UnitSystem } from "../boundary/units";
import { STEP_TITLES } from "../texts/results";

const HEADERS = ["paso", "simbolo", "formula", "sustitucion", "valor", "unidad", "referencia"];

type Row = readonly [
  paso: string,
  simbolo: string,
  formula: string,
  sustitucion: string,
  valor: Result,
  unidad: string,
  referencia: string,
];

function inputRow({ name, isDefault, value, unit }: Datum): Row {
  return [isDefault ? "Valor por omisión" : "Dato", name, "", "", value, unit, ""];
}

function stepRow(step: Step, units: UnitSystem): Row {
  const { name, symbol, result, clause } = step;
  const head = [STEP_TITLES[name].es, symbol, formulaText(step), substitutionText(step, units)] as const;
  if (typeof result === "boolean" || typeof result === "string")
    return [...head, stepVerdict(step)?.es ?? "", "", clause];
  const { value, label } = inUnits(result, units);
  return [...head, value === Infinity ? "∞" : finite(value), label, clause];
}

function accountTable(target: CellFunction, account: Account): Grid<Result> {
  const { steps, units, result } = account;
  const rows = [...dataOf(account).map(inputRow), ...steps.map((step) => stepRow(step, units))];
  if (result instanceof CellError) {
    rows.push(["Sin resultado", target.name, "", result.message?.es ?? "", result, "", target.clause]);
  } else if (rows.at(-1)?.[4] !== result) {
    rows.push(["Resultado", target.name, "", "", result, "", target.clause]);
  }
  return [HEADERS, ...rows];
}

function readRow(argument: Argument | undefined): Literal | undefined {
  const [cell = null, ...others] = argument?.flat() ?? [];
  if (others.length > 0) {
    throw badInput({
      es: "fila es un rango, pero MEMORIA explica una sola fila. Dé una sola celda.",
      en: "fila is a range, but MEMORIA explains one row. Give a single cell.",
    });
  }
  if (cell instanceof CellError) throw cell;
  return cell === null || isBlank(cell) ? undefined : cell;
}

function orError<T>(action: () => T): T | Grid<Result> {
  try {
    return action();
  } catch (error) {
    if (error instanceof CellError) return [[error]];
    throw error;
  }
}

/** `MEMORIA`, for the functions that it can explain. */
export function memoriaOf(functions: readonly CellFunction[]): CellFunction {
  const byName = new Map(functions.map((known) => [fold(known.name), known]));
  const allowed = {
    es: 'Debe ser el nombre de otra función ESB, como "DELTA_NS".',
    en: 'It must be the name of another ESB function, such as "DELTA_NS".',
  };
  const funcion: Parameter<CellFunction> = {
    help: { es: "La función que se explica, entre comillas.", en: "The function to explain, in quotes." },
    allowed,
    isSetting: true,
    read(input, name) {
      const target = typeof input === "string" ? byName.get(fold(input).replace(/^esb\./, "")) : undefined;
      if (!target) throw refuse(name, input, allowed);
      return target;
    },
  };

  const targetOf = (name: Argument | undefined): CellFunction => {
    const cell = name && name.flat().length > 1 ? new Block(name) : (name?.[0]?.[0] ?? null);
    return readCell(funcion, cell, "funcion", CONSISTENT);
  };

  const call = ([name, ...args]: readonly Argument[]): Grid<Result> =>
    orError(() => {
      const target = targetOf(name);
      const most = Object.keys(target.parameters).length;
      const extras = args.slice(takesRow(target) ? most + 1 : most);
      if (extras.some((extra) => extra !== null)) throw tooManyArguments(target, args.length);
      const account = target.account?.(args.slice(0, most), readRow(args[most]));
      return account ? accountTable(target, account) : [[""]];
    });

  return {
    name: "MEMORIA",
    group: "audit",
    summary: {
      es: "Memoria de cálculo de cualquier función para un caso: cada paso con su fórmula, sustitución y referencia.",
      en: "The steps of any function for one case, each with its formula, substitution and clause.",
    },
    notes: {
      es: `Da las columnas ${HEADERS.join(", ")}. El último valor es el resultado de la función. Un caso sin resultado muestra sus pasos hasta el motivo. Con una función que da una tabla, un argumento más, después de todos los suyos (también los opcionales), elige la fila: su etiqueta, o su posición como "#3". Sin él se explica la fila que rige.`,
      en: `It gives the columns ${HEADERS.join(", ")}, always in Spanish. The last valor is the function's result. A case with no answer shows its steps up to the reason. For a function that gives a table, one more argument, after all of its own (the optional ones too), picks the row: its label, or its position as "#3". Without it the governing row is explained.`,
    },
    clause: "",
    parameters: {
      funcion,
      argumentos: {
        help: {
          es: "Los argumentos de esa función, en orden; después, si da una tabla, la fila que se explica.",
          en: "That function's arguments, in order; then, if it gives a table, the row to explain.",
        },
        read: (input) => input,
      },
    },
    repeatsLast: true,
    example: { args: ["DELTA_NS", 196, 11942], gives: 1.022 },
    call,
    start: (args, cancellation) =>
      orError(() => {
        const ready = warmUp(targetOf(args[0]), args.slice(1), cancellation);
        return ready?.then(() => (cancellation.aborted ? [[CANCELLED]] : call(args))) ?? call(args);
      }),
  };
}
