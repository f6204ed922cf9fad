// Turns steps into cells that refer to one another. A formula is used only once it has given the step's own value.
import { parseFormula, residualOf, type Comparison, type Term } from "../../../functions/audit/formula";
import { PRINTED_UNITS, type PrintedUnit } from "../../../functions/audit/printed-units";
import { holds, work, type Scope } from "../../../functions/audit/work";
import { inUnits, UNIT_SYSTEMS, type UnitSystem } from "../../../functions/boundary/units";
import type { Quantity } from "../../../src/quantity";
import type { Step } from "../../../src/trace";
import { AGREEMENT, isNear } from "../agreement";
import { nativeComparison, nativeTerm, numberText, storable, TIE, type Spelling } from "./native";

/** The consistent system of the same printing, in which a code's formulas need no conversion factors. */
export function workingUnits(units: UnitSystem): UnitSystem {
  const isConsistent = ({ printing, size, length }: UnitSystem): boolean =>
    printing === units.printing && size.scale === length.scale;
  return isConsistent(units) ? units : (UNIT_SYSTEMS.find(isConsistent) ?? units);
}

export interface Residual {
  readonly formula: string;
  readonly tolerance: number;
}

export type Link =
  /** `condition` must hold for the formula to apply. */
  | { readonly kind: "formula"; readonly formula: string; readonly condition?: string }
  | { readonly kind: "decision"; readonly condition: string }
  /** A value found by iteration, with the equation that it solves. */
  | { readonly kind: "root"; readonly residual: Residual }
  /** A step that should come to nothing, such as the sum of forces on a section. */
  | { readonly kind: "balance"; readonly residual: Residual }
  | { readonly kind: "fixed" };

interface Known {
  readonly cell: string;
  readonly quantity: Quantity;
  /** The cells with fixed numbers that it is worked from. */
  readonly rests: ReadonlySet<string>;
  /** The size of the terms that it is worked from, in the sheet's units: a sum can cancel, but its rounding stays. */
  readonly size: number;
}

const isQuantity = (result: Step["result"]): result is Quantity =>
  typeof result === "number" || typeof result === "object";

const coreValue = (quantity: Quantity): number => (typeof quantity === "number" ? quantity : quantity[0]);

/** A residual passes while it is no more than changes of this share in its terms would give. */
const RESIDUAL = 1e-11;
const NUDGE = 1e-9;

export class Chain {
  /** The fixed numbers that some residual tests. */
  readonly tested = new Set<string>();
  private readonly known = new Map<string, Known[]>();

  constructor(private readonly units: UnitSystem) {}

  valueOf(quantity: Quantity): number {
    return storable(inUnits(quantity, this.units).value);
  }

  addDatum({ symbol, result }: Step, cell: string): void {
    if (isQuantity(result)) this.remember(symbol, this.plain(cell, result, []));
  }

  add(step: Step, cell: string): Link {
    const { symbol, result, formula: text = "" } = step;
    const formula = parseFormula(text);
    const own = isQuantity(result) ? this.plain(cell, result, [cell]) : undefined;
    const equation = own && formula && residualOf(formula);
    if (equation) this.remember(symbol, own);

    const rests = new Set<string>();
    const spell = this.spelling(step, rests);
    let link: Link | undefined;
    let size = own?.size ?? 0;
    if (equation) {
      const residual = this.residual(equation, step, spell);
      link = residual && { kind: "root", residual };
    } else if (formula?.kind === "comparison") {
      const condition = own ? undefined : this.condition(formula, step, result !== false, spell);
      link = condition === undefined ? undefined : { kind: "decision", condition };
    } else if (formula && own) {
      const term = formula.kind === "conditional" ? formula.value : formula;
      const condition =
        formula.kind === "conditional" ? this.condition(formula.condition, step, true, spell) : undefined;
      const value = this.valueOf(own.quantity);
      const error = Math.abs(work(term, this.scope(step)) - value);
      size = Math.max(size, this.sensitivity(term, step) || 0);
      const residual = isBalance(step) ? this.residual(term, step, spell) : undefined;
      if (residual) link = { kind: "balance", residual };
      else if (error <= AGREEMENT * Math.abs(value) || (error <= 1e-13 * size && size < Infinity)) {
        link = { kind: "formula", formula: nativeTerm(term, spell), condition };
      }
    }

    if (link?.kind === "root" || link?.kind === "balance") rests.forEach((fixed) => this.tested.add(fixed));
    if (own && !equation) this.remember(symbol, link ? { ...own, rests, size } : own);
    return link ?? { kind: "fixed" };
  }

  private plain(cell: string, quantity: Quantity, rests: readonly string[]): Known {
    return { cell, quantity, rests: new Set(rests), size: Math.abs(this.valueOf(quantity)) };
  }

  private remember(symbol: string, known: Known): void {
    this.known.set(symbol, [known, ...(this.known.get(symbol) ?? [])]);
  }

  private sizeOf = ({ scale, dimension }: PrintedUnit): number => scale / this.units[dimension].scale;

  private scope({ values }: Step, nudged?: string): Scope {
    const key = (symbol: string): number => {
      const wanted = values?.[symbol] ?? NaN;
      const value = this.valueOf(wanted);
      if (symbol !== nudged) return value;
      const found = this.find(symbol, wanted);
      return value + NUDGE * (found ? found.size * found.factor : value);
    };
    return { key, unit: this.sizeOf };
  }

  /** Σ|x·∂f/∂x| over the keys. */
  private sensitivity(term: Term, step: Step): number {
    const value = work(term, this.scope(step));
    const changes = Object.keys(step.values ?? {}).map((key) =>
      Math.abs(work(term, this.scope(step, key)) - value),
    );
    return changes.reduce((sum, change) => sum + change, 0) / NUDGE;
  }

  private residual(term: Term, step: Step, spell: Spelling): Residual | undefined {
    const tolerance = RESIDUAL * this.sensitivity(term, step);
    const passes = Number.isFinite(tolerance) && Math.abs(work(term, this.scope(step))) <= tolerance;
    return passes
      ? { formula: nativeTerm(term, spell), tolerance: Number(tolerance.toPrecision(2)) }
      : undefined;
  }

  /** Undefined if the comparison does not come out as the step says. */
  private condition(comparison: Comparison, step: Step, held: boolean, spell: Spelling): string | undefined {
    const scope = this.scope(step);
    const { sides, relations } = comparison;
    const links = relations.map((relation, i) => {
      const pair = sides.slice(i, i + 2);
      const [a = NaN, b = NaN] = pair.map((side) => work(side, scope));
      const isTie = Math.abs(a - b) < (TIE / 10) * Math.abs(b);
      return {
        isTie,
        isSound: Number.isFinite(a - b),
        holds: holds({ ...comparison, sides: pair, relations: [relation] }, scope),
      };
    });
    const othersFail = links.some((link) => !link.isTie && !link.holds);
    const ties = links.map((link) => (link.isTie ? held || (othersFail && link.holds) : undefined));
    const outcome = links.every((link, i) => ties[i] ?? link.holds);
    return outcome === held && links.every(({ isSound }) => isSound)
      ? nativeComparison(comparison, spell, ties)
      : undefined;
  }

  /** A key is the latest cell with its symbol and value; failing that, a constant. */
  private spelling({ values }: Step, rests: Set<string>): Spelling {
    const key = (symbol: string): string => {
      const wanted = values?.[symbol] ?? NaN;
      const found = this.find(symbol, wanted);
      if (!found) return numberText(this.valueOf(wanted));
      found.rests.forEach((fixed) => rests.add(fixed));
      return isNear(found.factor, 1) ? found.cell : `(${found.cell}*${numberText(found.factor)})`;
    };
    return { key, unit: this.sizeOf };
  }

  private find(symbol: string, wanted: Quantity): (Known & { factor: number }) | undefined {
    for (const known of this.known.get(symbol) ?? []) {
      const factor = this.factor(known.quantity, wanted);
      if (factor !== undefined) return { ...known, factor };
    }
    return undefined;
  }

  /** From a cell to a key. An empirical formula takes a bare number in a unit of its own, as √f'c takes psi. */
  private factor(inCell: Quantity, wanted: Quantity): number | undefined {
    const scaleOf = (quantity: Quantity): number =>
      this.units[typeof quantity === "number" ? "none" : quantity[1]].scale;
    if (typeof inCell === "number" || typeof wanted !== "number") {
      return isNear(coreValue(inCell), coreValue(wanted)) ? scaleOf(inCell) / scaleOf(wanted) : undefined;
    }
    const unit = [...PRINTED_UNITS.values()].find(
      ({ scale, dimension }) => dimension === inCell[1] && isNear(inCell[0] / scale, wanted),
    );
    if (unit) return scaleOf(inCell) / unit.scale;
    return isNear(inCell[0], wanted) ? scaleOf(inCell) : undefined;
  }
}

function isBalance({ name }: Step): boolean {
  return /residual|equilibrium|balance$/i.test(name);
}
