// Calls written as formula text, in the locale-neutral form: English names, commas and decimal points.
import type { Literal } from "./boundary/cells";
import type { Description, NestedCall } from "./boundary/define";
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

export function exampleArguments(args: readonly (Literal | NestedCall)[]): string[] {
  return args.map((arg) =>
    typeof arg === "object" ? callText(arg.name, exampleArguments(arg.args)) : literalText(arg),
  );
}

export function signature({ name, parameters, repeatsLast }: Description): string {
  const names = Object.entries(parameters).map(([key, { fallback }]) => (fallback ? `[${key}]` : key));
  return `${name}(${names.join(", ")}${repeatsLast ? "…" : ""})`;
}
