// Works a step's formula as a reader would, to confirm that it gives the value that the step recorded.
import type { Comparison, FunctionName, Operator, Relation, Term } from "./formula";
import type { PrintedUnit } from "./printed-units";

export interface Scope {
  readonly key: (key: string) => number;
  /** The size of a unit, in the units of the keys. */
  readonly unit: (unit: PrintedUnit) => number;
}

const OPERATIONS: Readonly<Record<Operator, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "−": (a, b) => a - b,
  "·": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

const RELATIONS: Readonly<Record<Relation, (a: number, b: number) => boolean>> = {
  "<": (a, b) => a < b,
  "≤": (a, b) => a <= b,
  ">": (a, b) => a > b,
  "≥": (a, b) => a >= b,
  "=": (a, b) => a === b,
  "≠": (a, b) => a !== b,
};

/** Φ by Simpson's rule over the tail, which keeps its relative precision there. */
function normal(z: number): number {
  const [steps, width] = [4000, 10];
  let sum = 0;
  for (let i = 0; i <= steps; i++) {
    sum += (i % steps === 0 ? 1 : i % 2 ? 4 : 2) * Math.exp(-((Math.abs(z) + (width * i) / steps) ** 2) / 2);
  }
  const tail = (sum * width) / (3 * steps * Math.sqrt(2 * Math.PI));
  return z < 0 ? tail : 1 - tail;
}

function normalQuantile(p: number): number {
  let [low, high] = [-40, 40];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    [low, high] = normal(middle) < p ? [middle, high] : [low, middle];
  }
  return low;
}

function apply(name: FunctionName, args: readonly number[]): number {
  const [x = NaN] = args;
  if (name === "max" || name === "min") return Math[name](...args);
  if (name === "cot") return 1 / Math.tan(x);
  if (name === "Φ") return normal(x);
  if (name === "Φ⁻¹") return normalQuantile(x);
  return Math[name === "ln" ? "log" : name](x);
}

export function work(term: Term, scope: Scope): number {
  switch (term.kind) {
    case "number":
      return term.value;
    case "key":
      return scope.key(term.key);
    case "group":
      return work(term.of, scope);
    case "negative":
      return -work(term.of, scope);
    case "root":
      return Math.sqrt(work(term.of, scope));
    case "measure":
      return work(term.of, scope) * scope.unit(term.unit);
    case "operation":
      return OPERATIONS[term.operator](work(term.left, scope), work(term.right, scope));
    case "function":
      return apply(
        term.name,
        term.args.map((arg) => work(arg, scope)),
      );
  }
}

export function holds({ sides, relations }: Comparison, scope: Scope): boolean {
  const values = sides.map((side) => work(side, scope));
  return relations.every((relation, i) => RELATIONS[relation](values[i] ?? NaN, values[i + 1] ?? NaN));
}
