import { CellError } from "../../functions/boundary/cells";
import { findFunction } from "../../functions/catalogue";
import { parseReference } from "../../functions/boundary/address";

const NATIVES = {
  IF: (test, yes, no = () => false) => (test() ? yes() : no()),
  IFERROR: (value, otherwise) => attempt(value, otherwise),
  ISERROR: (value) =>
    attempt(
      () => (value(), false),
      () => true,
    ),
  ISNUMBER: (value) =>
    attempt(
      () => typeof value() === "number",
      () => false,
    ),
  ISBLANK: (value) =>
    attempt(
      () => value() === null,
      () => false,
    ),
  NA: () => {
    throw new CellError("#N/A");
  },
  ...Object.fromEntries(
    Object.entries({
      AND: (...all) => all.every(Boolean),
      OR: (...all) => all.some(Boolean),
      NOT: (value) => !value,
      PI: () => Math.PI,
      ...Object.fromEntries(
        ["max", "min", "abs", "sqrt", "sign"].map((name) => [name.toUpperCase(), Math[name]]),
      ),
    }).map(([name, eager]) => [name, (...args) => eager(...args.map((arg) => arg()))]),
  ),
};

function attempt(value, otherwise) {
  try {
    return value();
  } catch (error) {
    if (error instanceof CellError) return otherwise(error);
    throw error;
  }
}

const TOKEN =
  /"(?:[^"]|"")*"|(?:'(?:[^']|'')+'!)?[A-Z]+\d+\b|[A-Z][A-Z\d_.]*\(|TRUE|FALSE|[\d.]+(?:e-?\d+)?|[<>]=|\S/g;

/** Works out the cells of sheets that hold values and `{ formula }`, by turning each formula into JavaScript. */
export function calculator(sheets) {
  const known = new Map();
  const valueAt = (sheet, row, column) => {
    const [entry = null, key] = [sheets[sheet][row]?.[column], `${sheet}!${row}:${column}`];
    if (!entry?.formula) return entry;
    if (!known.has(key))
      known.set(
        key,
        attempt(compile(entry.formula, sheet), (error) => error),
      );
    return known.get(key);
  };
  const raised = (value) => {
    if (value instanceof CellError) throw value;
    return value;
  };
  const call = (name, args) => {
    if (!name.startsWith("ESB.")) return NATIVES[name](...args);
    const cells = args
      .map((arg) => attempt(arg, (error) => error))
      .map((cell) => (cell === undefined ? null : [[cell]]));
    return raised(findFunction(name.slice(4)).call(cells)[0][0]);
  };
  function compile(formula, home) {
    const closers = [];
    const code = formula
      .slice(1)
      .match(TOKEN)
      .map((token) => {
        const area = parseReference(token, home);
        if (area) return `cell(${JSON.stringify(area.sheet)},${area.row},${area.column})`;
        if (token.startsWith('"')) return JSON.stringify(token.slice(1, -1).replaceAll('""', '"'));
        if (token.endsWith("("))
          return (
            closers.push(token === "(" ? ")" : "}])") &&
            (token === "(" ? "(" : `call("${token.slice(0, -1)}",[()=>{return `)
          );
        if (token === ")") return closers.pop();
        return (
          { ",": "},()=>{return ", "^": "**", "=": "===", "&": "+", TRUE: "true", FALSE: "false" }[token] ??
          token
        );
      });
    return () =>
      new Function("cell", "call", `return ${code.join("")}`)((...at) => raised(valueAt(...at)), call);
  }
  return (sheet) => sheets[sheet].map((cells, row) => cells.map((_, column) => valueAt(sheet, row, column)));
}
