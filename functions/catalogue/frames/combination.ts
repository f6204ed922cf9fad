// A combination of load cases, as engineers write it: 1.2D+1.6L, 0.9*CM - Sismo X, 1.1(CM+CV+0.3Sy).
import type { Combination } from "../../../src/frames/load-cases";
import type { Id } from "../../../src/frames/model";
import { NoAnswer } from "../../../src/no-answer";
import type { Work } from "../../../src/numerics/work";
import { badInput, Block, CellError, isBlank, MAX_MESSAGE, NO_ANSWER, quoted } from "../../boundary/cells";
import { refuse, type Parameter } from "../../boundary/parameter";
import { explainReason } from "../../boundary/reasons";
import { CONSISTENT } from "../../boundary/units";
import type { Text } from "../../language";
import { labelKey } from "../../tables/table";

const MAX_LENGTH = 500;
const MAX_COMBINATIONS = 500;
const MAX_FACTOR = 1e6;
/** Of the list of cases in a message. */
const MAX_LISTED = 80;

/** No exponent: in 1.0E+0.5L, E is the earthquake. */
const FACTOR = /^(\d+(?:[.,]\d*)?|[.,]\d+)[*·×]?/;
const END_OF_TERM = /^(?:[-+)]|$)/;

/** Cases that differ only in spaces or capitals are one. */
export function caseKey(name: Id): string {
  return labelKey(name).replaceAll(" ", "").replace(/[−–]/g, "-").toLowerCase();
}

const ONLY_ONE: Text = {
  es: "Esta función toma una sola combinación. Para varias use MARCO_ENVOLVENTE o MARCO_COLUMNAS.",
  en: "This function takes a single combination. For several use MARCO_ENVOLVENTE or MARCO_COLUMNAS.",
};

function malformed(text: Id): CellError {
  return badInput({
    es: `La combinación ${quoted(text)} no se entiende. Escriba una suma de casos con sus factores, como 1.2*D+1.6*L.`,
    en: `The combination ${quoted(text)} cannot be read. Write a sum of cases with their factors, such as 1.2*D+1.6*L.`,
  });
}

function unknownCase(name: string, cases: readonly string[]): CellError {
  const all = cases.join(", ");
  const listed = all.length > MAX_LISTED ? `${all.slice(0, MAX_LISTED)}…` : all;
  return badInput({
    es: `La combinación nombra el caso ${quoted(name)}, que ninguna carga tiene. ${listed ? `Los casos son: ${listed}.` : "Llene la columna caso de cargas."}`,
    en: `The combination names the case ${quoted(name)}, which no load has. ${listed ? `The cases are: ${listed}.` : "Fill in the column caso of cargas."}`,
  });
}

/** A case's name may hold digits or signs, so the longest name that ends a term is taken first. */
export function parseCombination(text: Id, cases: readonly string[]): Combination {
  const name = labelKey(text);
  if (name.includes("|")) throw badInput(ONLY_ONE);
  if (name.length > MAX_LENGTH) throw malformed(text);
  const known = cases
    .map((each) => ({ name: each, key: caseKey(each) }))
    .sort((one, other) => other.key.length - one.key.length);
  const factors = new Map<string, number>();
  const typed = name.replaceAll(" ", "").replace(/[−–]/g, "-");
  let rest = typed;

  const take = (start: string): boolean => {
    const isNext = rest.startsWith(start);
    if (isNext) rest = rest.slice(start.length);
    return isNext;
  };
  const takeCase = (factor: number): boolean => {
    const found = known.find(
      ({ key }) =>
        rest.slice(0, key.length).toLowerCase() === key && END_OF_TERM.test(rest.slice(key.length)),
    );
    if (!found) return false;
    if (!(Math.abs(factor) <= MAX_FACTOR)) throw malformed(text);
    factors.set(found.name, (factors.get(found.name) ?? 0) + factor);
    rest = rest.slice(found.key.length);
    return true;
  };
  const term = (outer: number): void => {
    if (takeCase(outer)) return;
    const [written = "", digits = "1"] = FACTOR.exec(rest) ?? [];
    const factor = outer * Number(digits.replace(",", "."));
    take(written);
    if (takeCase(factor)) return;
    if (take("(")) {
      sum(factor);
      if (!take(")")) throw malformed(text);
      return;
    }
    const [word = ""] = rest.split(/[-+)]/);
    throw word === "" || /[*·×/(,;]/.test(word) ? malformed(text) : unknownCase(word, cases);
  };
  const sum = (outer: number): void => {
    take("+");
    do term(take("-") ? -outer : outer);
    while (take("+") || rest.startsWith("-"));
  };

  sum(1);
  if (rest !== "") throw malformed(text);
  return { name, factors };
}

const LIST: Text = {
  es: `Dé de 1 a ${MAX_COMBINATIONS} combinaciones, en una fila, una columna o un texto con | entre ellas.`,
  en: `Give from 1 to ${MAX_COMBINATIONS} combinations, in a row, a column or a text with | between them.`,
};

/** The texts of several combinations, without repeats. */
export function combinationList(help: Text): Parameter<readonly string[]> {
  return {
    help,
    gather: (range) => (range.every((row) => row.every(isBlank)) ? null : new Block(range)),
    read(input, name) {
      const rows = input instanceof Block ? input.rows : [[input]];
      if (rows.length > 1 && rows.some((row) => row.length > 1)) throw refuse(name, input, LIST);
      const texts = rows.flat().flatMap((cell) => {
        if (cell instanceof CellError) throw cell;
        // An empty cell of a range can arrive as 0.
        return cell === null || (cell === 0 && rows.flat().length > 1) ? [] : String(cell).split(/[|;\n]/);
      });
      const distinct = [...new Set(texts.map(labelKey).filter(Boolean))];
      if (distinct.length === 0 || distinct.length > MAX_COMBINATIONS) throw refuse(name, input, LIST);
      return distinct;
    },
  };
}

/** One of several combinations: a refusal says which. */
export function* inCombination<T>(combination: Combination | undefined, task: Work<T>): Work<T> {
  try {
    return yield* task;
  } catch (error) {
    if (!combination || !(error instanceof NoAnswer)) throw error;
    const [name, { es, en }] = [quoted(combination.name), explainReason(error, CONSISTENT)];
    throw new CellError(NO_ANSWER, {
      es: `Combinación ${name}: ${es}`.slice(0, MAX_MESSAGE),
      en: `Combination ${name}: ${en}`.slice(0, MAX_MESSAGE),
    });
  }
}
