// Calls written as formula text, in the locale-neutral form: English names, commas and decimal points.
import type { Literal } from "./boundary/cells";
import type { Description, ExampleArgument } from "./boundary/define";
import { NAMESPACE } from "./catalogue";

export function literalText(value: Literal): string {
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  return String(value).toUpperCase();
}

/** Arguments are formula text; empty ones at the end are dropped. */
export function callText(name: string, args: readonly string[]): string {
  const given = args.slice(0, args.map((arg) => arg !== "").lastIndexOf(true) + 1);
  return `${NAMESPACE}.${name}(${given.join(",")})`;
}

/** A range whose empty cells reach a function as blanks in every Excel. Passed plainly, some give them as 0. */
export function keepingBlanks(range: string): string {
  return range && `IF(${range}="","",${range})`;
}

export function exampleArguments(args: readonly ExampleArgument[]): string[] {
  return args.map((arg) => {
    if (typeof arg !== "object") return literalText(arg);
    if ("name" in arg) return callText(arg.name, exampleArguments(arg.args));
    return `{${arg.map((row) => row.map(literalText).join(",")).join(";")}}`;
  });
}

export function signature({ name, parameters, repeatsLast }: Description): string {
  const names = Object.entries(parameters).map(([key, { fallback }]) => (fallback ? `[${key}]` : key));
  return `${name}(${names.join(", ")}${repeatsLast ? "…" : ""})`;
}
