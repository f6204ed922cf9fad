import type { Dimension } from "../../../src/quantity";
import { Block, CellError, isBlank, type Cell } from "../../boundary/cells";
import { parseTypedNumber } from "../../boundary/numbers";
import { refuse, type Parameter } from "../../boundary/parameter";
import { quantity, type Bounds, type Plausible } from "../../boundary/quantities";
import type { UnitSystem } from "../../boundary/units";
import { joinTexts, type Text } from "../../language";

const MAX_ITEMS = 5000;

const FORMS: Text = {
  es: 'Dé una fila o columna de números, o un texto como "3.5; 4*3" (3.5 y cuatro veces 3).',
  en: 'Give a row or a column of numbers, or a text such as "3.5; 4*3" (3.5 and four times 3).',
};

const TOO_LONG: Text = {
  es: `Admite hasta ${MAX_ITEMS} valores.`,
  en: `It takes up to ${MAX_ITEMS} values.`,
};

/** A list of numbers taken whole. A blank cell keeps its place, as undefined. */
export function series(
  bounds: Bounds,
  help: Text,
  dimension: Dimension = "none",
  plausible?: Plausible,
): Parameter<readonly (number | undefined)[]> {
  const number = quantity(dimension, bounds, help, plausible);
  const expand = (cell: Cell, name: string, units: UnitSystem): (number | undefined)[] => {
    if (cell instanceof CellError) throw cell;
    if (cell === null || isBlank(cell)) return [undefined];
    if (typeof cell !== "string" || !/[;*×]/.test(cell)) return [number.read(cell, name, units)];
    let total = 0;
    return cell.split(";").flatMap((term) => {
      if (isBlank(term)) return [];
      const [value, ...before] = term
        .split(/[*×]/)
        .map((part) => parseTypedNumber(part.trim()))
        .reverse();
      const times = before.length === 0 ? 1 : before[0];
      if (value === undefined || before.length > 1 || !times || !Number.isInteger(times) || times < 1) {
        throw refuse(name, cell, FORMS);
      }
      if ((total += times) > MAX_ITEMS) throw refuse(name, cell, TOO_LONG);
      return new Array<number>(times).fill(number.read(value, name, units));
    });
  };
  return {
    help: joinTexts(help, FORMS),
    allowed: bounds.allowed,
    dimension,
    gather: (range) => (range.every((row) => row.every(isBlank)) ? null : new Block(range)),
    read(input, name, units) {
      const rows = input instanceof Block ? input.rows : [[input]];
      if (rows.length > 1 && rows.some((row) => row.length > 1)) throw refuse(name, input, FORMS);
      const values: (number | undefined)[] = [];
      let given = 0;
      for (const cell of rows.flat()) {
        const more = expand(cell, name, units);
        values.push(...more);
        given += present(more).length;
        if (given > MAX_ITEMS) throw refuse(name, input, TOO_LONG);
      }
      if (given === 0) throw refuse(name, input, FORMS);
      return values;
    },
  };
}

export function present(values: readonly (number | undefined)[]): number[] {
  return values.filter((value) => value !== undefined);
}
