// Two small functions that only hand back what the reader gave them.
import { CellError } from "../../functions/boundary/cells";
import { choice, requiredUnits } from "../../functions/boundary/choices";
import { tableFunction } from "../../functions/boundary/define";
import { optional, withDefault } from "../../functions/boundary/parameter";
import { ANY_SIGN, NOT_NEGATIVE, POSITIVE, quantity } from "../../functions/boundary/quantities";
import { same } from "../../functions/language";
import { aliased, insteadOf, label, mistakable, table, zeroMatters } from "../../functions/tables/table";

const help = same("");
const positive = (dimension, plausible?) => quantity(dimension, POSITIVE, help, plausible);
const signed = (dimension) => quantity(dimension, ANY_SIGN, help);

export const MEMBER_COLUMNS = {
  id: aliased(label(help), "columna", "name"),
  combinacion: optional(label(help)),
  h: aliased(positive("size", [25, 20_000]), "peralte"),
  D: insteadOf(optional(positive("size")), "h"),
  fc: positive("stress", [7, 130]),
  lu: aliased(positive("length"), "longitud libre"),
  psiA: optional(quantity("none", NOT_NEGATIVE, help)),
  betad: withDefault(quantity("none", NOT_NEGATIVE, help), 0.6),
  Pu: signed("force"),
  M1s: optional(signed("moment")),
  indice: mistakable(optional(positive("none")), "Q"),
  delta_s: optional(positive("none")),
  Ec: optional(positive("stress")),
};

const NODES = { nudo: label(help), x: signed("length"), y: signed("length"), apoyo: optional(choice({ empotrado: "E" }, help)) }; // prettier-ignore
const BARS = { i: label(help), j: label(help), E: positive("stress"), I: aliased(positive("inertia"), "inercia"), Mp: zeroMatters(optional(positive("moment"))) }; // prettier-ignore
const LOADS = { nudo: label(help), Fx: withDefault(signed("force"), 0), M: withDefault(signed("moment"), 0) };

function rowsOf(read, units) {
  return Array.from({ length: read.size }, (_, row) => {
    try {
      return read.isBlank(row) ? "blank" : read.readRow(row, units);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      return error.message?.en ?? error.code;
    }
  });
}

/** Gives each table's rows (values, "blank" or the row's message), or the message that refuses the call. */
function echo(parameters) {
  return (...args) => {
    let tables;
    const compute = (values, { units }) => {
      tables = Object.values(values).flatMap((value) => (value.readRow ? [rowsOf(value, units)] : []));
      return { table: [[0]], governing: 0 };
    };
    const [[result]] = tableFunction({ parameters, compute }).call(args);
    return tables ?? (result instanceof CellError ? (result.message?.en ?? result.code) : result);
  };
}

const echoMembers = echo({ tabla: table(MEMBER_COLUMNS, help), unidades: requiredUnits });

/** With a system of units. The values are in newtons and millimetres. */
export function members(grid, units = "N-mm") {
  const result = echoMembers(grid, [[units]]);
  return typeof result === "string" ? result : result[0];
}

/** Three tables in consistent units. */
export const frame = echo({
  nudos: table(NODES, help),
  barras: table(BARS, help),
  cargas: table(LOADS, help),
});

/** Equal but for the rounding of a conversion. */
export function nearly(value, tolerance = 1e-12) {
  if (typeof value === "number") {
    return {
      asymmetricMatch: (other) =>
        typeof other === "number" &&
        (other === value || Math.abs(other - value) <= tolerance * Math.abs(value)),
      toString: () => "nearly",
      toAsymmetricMatcher: () => `≈${value}`,
      $$typeof: Symbol.for("jest.asymmetricMatcher"),
    };
  }
  if (Array.isArray(value)) return value.map((item) => nearly(item, tolerance));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, nearly(item, tolerance)]));
}
