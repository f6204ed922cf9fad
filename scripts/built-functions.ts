// Calls dist/functions.js as Excel would, knowing only what dist/functions.json declares.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";

export const DIST = join(__dirname, "..", "dist");

export class HostError extends Error {
  constructor(
    readonly code: string,
    message?: string,
  ) {
    super(message);
  }
}

interface Declared {
  readonly id: string;
  readonly name: string;
  readonly parameters: readonly { readonly dimensionality: string; readonly repeating?: boolean }[];
}

/** Long work gives a promise of its result. */
export type Spill = (name: string, ...args: unknown[]) => unknown[][] | Promise<unknown[][]>;

function thrownAsCell(error: unknown): unknown[][] {
  if (error instanceof HostError) return [[error]];
  throw error;
}

/** An array argument is a range, `undefined` an omitted argument and `null` a blank cell. */
export function loadBuiltFunctions(): Spill {
  const { functions } = JSON.parse(readFileSync(join(DIST, "functions.json"), "utf8")) as {
    functions: Declared[];
  };
  const associated = new Map<string, (...args: unknown[]) => ReturnType<Spill>>();
  const script = compileFunction(readFileSync(join(DIST, "functions.js"), "utf8"), ["CustomFunctions"]);
  script.call(undefined, { associate: associated.set.bind(associated), Error: HostError });

  return (name, ...args) => {
    const declared = functions.find((known) => known.name === name);
    const implementation = associated.get(declared?.id ?? "");
    if (!declared || !implementation) throw new Error(`${name} is not both declared and associated.`);
    const received = declared.parameters.map(({ dimensionality, repeating }, index) => {
      const shape = (arg: unknown): unknown =>
        arg === undefined ? null : dimensionality === "matrix" && !Array.isArray(arg) ? [[arg]] : arg;
      return repeating ? args.slice(index).map(shape) : shape(args[index]);
    });
    try {
      const result = implementation(...received, { address: undefined });
      return Array.isArray(result) ? result : result.catch(thrownAsCell);
    } catch (error) {
      return thrownAsCell(error);
    }
  };
}
