// Columns of a table of service loads that hold a load which COMBINACIONES would leave out.
import { badInput, Block, CellError, quoted, type Cell, type Grid } from "../../boundary/cells";
import { spellsNumber } from "../../boundary/numbers";
import type { Parameter } from "../../boundary/parameter";
import type { Text } from "../../language";
import { findLayout, type Layout } from "../../tables/layout";
import { inTable } from "../../tables/messages";
import { readingsOf, type Reading } from "../../boundary/names";

const LOAD_WORDS =
  "muerta|viva|permanente|sobrecarga|cubierta|azotea|sismo|sismic|viento|nieve|granizo|lluvia|empuje|suelo|agua|" +
  "fluido|temp|grua|dead|live|roof|quake|seismic|wind|snow|rain|soil|earth|fluid|crane";
const LOAD_SYMBOLS = "d|l|lr|le|e|w|s|h|f|t|g|q|u|ed|cm|cv|sc|sd|sdl|dl|ll";
const DIRECTION = "[xyz]?\\d?[+]?";

/** Each is tried on a header's name in lower case, without spaces or accents. */
const LOAD_NAMES = [
  /^(m[12]|mclaro|sumap)/,
  new RegExp(`^p([a-z]{1,2}|sdl)${DIRECTION}$`),
  /^p[1-9]$/,
  new RegExp(`^[nm](${LOAD_SYMBOLS}|[xyz])${DIRECTION}$`),
  new RegExp(`^(p|n|m|axial|momento?|carga|cargaaxial)(${LOAD_WORDS})`),
  new RegExp(`^(${LOAD_WORDS})(load|axial|moment)`),
];

/** Strengths, critical loads, steel ratios, counts of bars and short words that the patterns also fit. */
const OTHER_NAMES = /^(p(c|cr|n|o|b|os|si|hi|ct|ag|ts)|m[12]min|n[hxy])[xy]?$/;

function namesLoad({ name, spelling }: Reading): boolean {
  // In lower case, p is a steel ratio.
  if (spelling === "P" || spelling === "M") return true;
  return !OTHER_NAMES.test(name) && LOAD_NAMES.some((pattern) => pattern.test(name));
}

function holdsValue(cell: Cell | undefined): boolean {
  if (typeof cell === "string")
    return /[1-9]/.test(cell) && (spellsNumber(cell) || /^\s*[-−+]?\d/.test(cell));
  return cell instanceof CellError || (typeof cell === "number" && cell !== 0);
}

/** Why the table is refused, if a column that is not read looks like a load and holds a value. A leading # opts out. */
export function unknownLoad(grid: Grid, { headerRow, firstRow, found }: Layout): Text | undefined {
  const read = new Set(Object.values(found).map((one) => one?.column));
  const header = grid[headerRow]?.find(
    (cell, column) =>
      typeof cell === "string" &&
      !read.has(column) &&
      readingsOf(cell).some(namesLoad) &&
      grid.some((cells, row) => row >= firstRow && holdsValue(cells[column])),
  );
  if (typeof header !== "string") return undefined;
  return {
    es: `${quoted(header)} parece una carga que no se combinaría. Dé cargas de servicio D, L, Lr, W o E (PD, M1W, MclaroW…) o, si es otra cosa, antepóngale #.`,
    en: `${quoted(header)} looks like a load that would not be combined. Give service loads D, L, Lr, W or E (PD, M1W, MclaroW…) or, if it is something else, put # before it.`,
  };
}

/** The same table parameter, which also refuses such a column. */
export function withoutUnknownLoads<T>(parameter: Parameter<T>): Parameter<T> {
  return {
    ...parameter,
    read(input, name, units) {
      const grid = input instanceof Block ? input.rows : [];
      const layout = findLayout(grid, parameter.columns ?? {});
      // A missing or doubled column is the reader's to report. An unknown load can pass for a slip, as Mclaro for MclaroD.
      const isSound = layout?.problems.every(({ kind }) => kind === "near");
      const refusal = layout && isSound && unknownLoad(grid, layout);
      if (refusal) throw badInput(inTable(name, refusal));
      return parameter.read(input, name, units);
    },
  };
}
