// `key=value; key=value`: the grammar of `opciones` and of section text.
import type { Text } from "../language";
import { nameOf, spelling } from "./names";
import { badInput, Block, CellError, isBlank, quoted, type Cell, type Grid } from "./cells";
import { parseTypedNumber } from "./numbers";
import { inReadingOrder, readCell, refuse } from "./parameter";
import type { Parameter, Parameters, Values } from "./parameter";
import { CONSISTENT, type UnitSystem } from "./units";

type Pair = readonly [key: string, value: Cell];

const GRAMMAR: Text = {
  es: "Escriba clave=valor, con punto y coma entre una y otra.",
  en: "Write key=value, with semicolons between pairs.",
};

export function parsePairs(text: string, name: string): Pair[] {
  const items = text.split(/[;\n]/).filter((item) => !isBlank(item));
  return items.map((item) => {
    const [key = "", value = "", ...rest] = item.split("=").map((part) => part.trim());
    if (key === "" || value === "" || rest.length > 0) throw refuse(name, item.trim(), GRAMMAR);
    return [key, parseTypedNumber(value) ?? value];
  });
}

function pairsOfRange(rows: Grid, name: string): Pair[] {
  return rows.flatMap(([key = null, value = null]): Pair[] => {
    if (key instanceof CellError) throw key;
    if (!isBlank(key)) return [[String(key), value]];
    if (isBlank(value)) return [];
    throw badInput({ es: `En ${name} hay un valor sin clave.`, en: `${name} has a value with no key.` });
  });
}

/** The way to read pairs against these fields. An unknown or repeated key is refused. */
export function pairsReader<P extends Parameters>(
  fields: P,
): (pairs: readonly Pair[], name: string, units: UnitSystem) => Values<P> {
  const keys = Object.keys(fields);
  const ordered = inReadingOrder(fields);
  return (pairs, name, units) => {
    const given = new Map<string, Cell>();
    for (const [typed, cell] of pairs) {
      const [key, twin] = Object.hasOwn(fields, typed) ? [typed] : keysFor(typed, keys);
      if (key === undefined || twin !== undefined) throw unknownKey(typed, name, keys);
      if (given.has(key)) {
        throw badInput({
          es: `En ${name} se repite la clave ${key}.`,
          en: `${name} repeats the key ${key}.`,
        });
      }
      given.set(key, cell);
    }

    const values: Record<string, unknown> = {};
    for (const [key, field] of ordered) {
      values[key] = readCell(field, given.get(key) ?? null, key, units);
      units = field.unitsOf?.(values[key]) ?? units;
    }
    return values as Values<P>;
  };
}

/** Two keys fit where they differ only by case and the text has the case of neither. */
function keysFor(typed: string, keys: readonly string[]): string[] {
  const exact = keys.filter((key) => spelling(key) === spelling(typed));
  return exact.length > 0 ? exact : keys.filter((key) => nameOf(key) === nameOf(typed));
}

function unknownKey(typed: string, name: string, keys: readonly string[]): CellError {
  const known = keys.join(", ");
  return badInput({
    es: `${name} no admite la clave ${quoted(typed)}. ${known ? `Admite: ${known}.` : "Déjelo vacío."}`,
    en: `${name} does not take the key ${quoted(typed)}. ${known ? `It takes: ${known}.` : "Leave it empty."}`,
  });
}

/** A function's `opciones`. Every field must be optional. */
export function options<P extends Parameters>(fields: P): Parameter<Values<P>> {
  const known = Object.keys(fields).join(", ");
  const readPairs = pairsReader(fields);
  return {
    help: known
      ? {
          es: `Texto "clave=valor; …" o rango de dos columnas. Claves: ${known}.`,
          en: `Text "key=value; …" or a two-column range. Keys: ${known}.`,
        }
      : { es: "Sin claves: déjelo vacío.", en: "No keys: leave it empty." },
    fields,
    isSetting: true,
    fallback: { value: readPairs([], "", CONSISTENT) },
    // Two columns of whole option texts are broadcast like any other range.
    gather: (range) =>
      range[0]?.length === 2 && !range.some(([key]) => typeof key === "string" && key.includes("="))
        ? new Block(range)
        : undefined,
    read(input, name, units) {
      // A blank cell can arrive as 0, which could mean nothing else here.
      const blankAsZero = (row: readonly Cell[]): boolean => row.every((cell) => cell === 0);
      const pairs =
        input instanceof Block
          ? pairsOfRange(
              input.rows.filter((row) => !blankAsZero(row)),
              name,
            )
          : parsePairs(input === 0 ? "" : String(input), name);
      return readPairs(pairs, name, units);
    },
  };
}
