import type { Step } from "../../src/trace";
import { Block, CellError, fold, isBlank, type Argument, type Grid, type Result } from "../boundary/cells";
import { finite, tooManyArguments, type Account, type CellFunction } from "../boundary/define";
import { formatNumber } from "../boundary/numbers";
import { readCell, refuse, type Parameter } from "../boundary/parameter";
import { CONSISTENT, formatQuantity, inUnits, type UnitSystem } from "../boundary/units";
import { fill } from "../language";
import { OUTCOME_WORDS, STEP_TITLES } from "../texts/results";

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

function inputRows({ inputs, units }: Account): Row[] {
  return inputs.flatMap(({ name, parameter, given, value }): Row[] => {
    const omitted = isBlank(given);
    const title = omitted ? "Valor por omisión" : "Dato";
    if (typeof value === "number" && Number.isFinite(value)) {
      const { scale, label } = units[parameter.dimension ?? "none"];
      return [[title, name, "", "", typeof given === "number" ? given : value / scale, label, ""]];
    }
    if (typeof value === "boolean") return [[title, name, "", "", value ? "sí" : "no", "", ""]];
    if (omitted || given === null) return [];
    const shown =
      given instanceof Block
        ? given.rows
            .flat()
            .filter((cell) => typeof cell !== "object" && !isBlank(cell))
            .map(String)
            .join("; ")
        : given;
    return [[title, name, "", "", shown, "", ""]];
  });
}

function stepRow({ name, symbol, formula = "", values, result, clause }: Step, units: UnitSystem): Row {
  const substitute = (key: string): string => {
    const quantity = values?.[key];
    if (quantity === undefined) return key;
    const { value, label } = inUnits(quantity, units);
    return label || value < 0 ? `(${formatQuantity(quantity, units)})` : formatNumber(value);
  };
  const symbolic = fill(formula, (key) => (key.includes("/") ? `(${key})` : key));
  const substituted = formula.includes("{") ? fill(formula, substitute) : "";
  const head = [STEP_TITLES[name].es, symbol, symbolic, substituted] as const;

  if (typeof result === "boolean") return [...head, result ? "cumple" : "no cumple", "", clause];
  if (typeof result === "string") return [...head, OUTCOME_WORDS[result], "", clause];
  const { value, label } = inUnits(result, units);
  return [...head, value === Infinity ? "∞" : finite(value), label, clause];
}

function accountTable(target: CellFunction, account: Account): Grid<Result> {
  const { steps, units, result } = account;
  const rows = [...inputRows(account), ...steps.map((step) => stepRow(step, units))];
  if (result instanceof CellError) {
    rows.push(["Sin resultado", target.name, "", result.message?.es ?? "", result, "", target.clause]);
  } else if (rows.at(-1)?.[4] !== result) {
    rows.push(["Resultado", target.name, "", "", result, "", target.clause]);
  }
  return [HEADERS, ...rows];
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

  const explain = ([name, ...args]: readonly Argument[]): Grid<Result> => {
    const cell = name && name.flat().length > 1 ? new Block(name) : (name?.[0]?.[0] ?? null);
    const target = readCell(funcion, cell, "funcion", CONSISTENT);
    const most = Object.keys(target.parameters).length;
    if (args.slice(most).some((extra) => extra !== null)) throw tooManyArguments(target, args.length);
    const account = target.account?.(args);
    return account ? accountTable(target, account) : [[""]];
  };

  return {
    name: "MEMORIA",
    group: "audit",
    summary: {
      es: "Memoria de cálculo de cualquier función para un caso: cada paso con su fórmula, sustitución y referencia.",
      en: "The steps of any function for one case, each with its formula, substitution and clause.",
    },
    notes: {
      es: `Da las columnas ${HEADERS.join(", ")}. El último valor es el resultado de la función. Un caso sin resultado muestra sus pasos hasta el motivo.`,
      en: `It gives the columns ${HEADERS.join(", ")}, always in Spanish. The last valor is the function's result. A case with no answer shows its steps up to the reason.`,
    },
    clause: "",
    parameters: {
      funcion,
      argumentos: {
        help: { es: "Los argumentos de esa función, en orden.", en: "That function's arguments, in order." },
        read: (input) => input,
      },
    },
    repeatsLast: true,
    example: { args: ["DELTA_NS", 196, 11942], gives: 1.022 },
    call(args) {
      try {
        return explain(args);
      } catch (error) {
        if (error instanceof CellError) return [[error]];
        throw error;
      }
    },
  };
}
