// The types of the importable package, written from the catalogue.
import type { CellFunction, ExampleArgument } from "../functions/boundary/define";
import { describeParameter, type Parameter } from "../functions/boundary/parameter";
import { CATALOGUE } from "../functions/catalogue";
import { ESB } from "../functions/library";

const HEAD = `/** What a cell holds. */
export type Value = number | string | boolean;

/** Rows of cells, or one column. A blank is null, undefined or "". */
export type Range =
  | readonly (readonly (Value | EsbeltezError | null | undefined)[])[]
  | readonly (Value | null | undefined)[];

/** Rows of results, under their header. */
export type Table = (Value | EsbeltezError)[][];

/** Bad input ("#VALUE!"), or valid input that has no answer ("#N/A"). Its message is the English one. */
export declare class EsbeltezError extends Error {
  private constructor();
  readonly code: "#VALUE!" | "#N/A";
  readonly messages: { readonly es: string; readonly en: string };
}
`;

function made(argument: ExampleArgument): unknown {
  return typeof argument === "object" && "name" in argument
    ? ESB[argument.name]?.(...argument.args.map(made))
    : argument;
}

/** A function's example shows what it returns. */
function resultType({ name, example }: CellFunction): string {
  const result = made({ name, args: example.args });
  return Array.isArray(result) ? "Table" : typeof result;
}

function typeOf(parameter: Parameter): string {
  if (parameter.columns) return "Range";
  if (parameter.gather) return "Value | Range";
  return parameter.dimension && parameter.dimension !== "none" ? "number" : "Value";
}

function declaration(declared: CellFunction): string {
  const parameters = Object.entries(declared.parameters);
  const list = parameters.map(([name, parameter], index) => {
    const later = parameters.slice(index);
    if (declared.repeatsLast && later.length === 1) return `...${name}: (Value | Range | undefined)[]`;
    if (later.every(([, { fallback }]) => fallback)) return `${name}?: ${typeOf(parameter)}`;
    return `${name}: ${typeOf(parameter)}${parameter.fallback ? " | undefined" : ""}`;
  });
  const help = parameters.map(([name, parameter]) => `@param ${name} ${describeParameter(parameter).en}`);
  const lines = [declared.summary.en, ...help].map((line) => `   * ${line.replaceAll("*/", "* /")}\n`);
  return `  /**\n${lines.join("")}   */\n  ${declared.name}(${list.join(", ")}): ${resultType(declared)};\n`;
}

export function declarations(): string {
  const title = "/** Every function by its name, with the arguments and units that it has in a cell. */";
  return `${HEAD}\n${title}\nexport declare const ESB: {\n${CATALOGUE.map(declaration).join("")}};\n`;
}
