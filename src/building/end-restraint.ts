// lu and ψ of one plane of a column, from the members at its two ends. Any consistent units.
import type { Ledger } from "../ledger";
import { minOf, sumOf } from "../numerics/lists";
import { radians } from "./space";

const STIFFNESS = "Jackson–Moreland; ACI 318-19 R6.2.5.1";
const LENGTH = "ACI 318-05 10.11.3.1; NTC-2004 1.4.2.1";

/** A column, a beam or a strip of slab at a joint. */
export interface Restraining {
  readonly E: number;
  /** Gross. */
  readonly I: number;
  /** On I, for cracking. */
  readonly modifier: number;
  /** Between joints. */
  readonly length: number;
  /** For how its far end is held: 1 in a frame, 0.5 on a pin, and 0 where it takes no moment. */
  readonly factor: number;
  /** Degrees in plan between it and the plane. */
  readonly angle: number;
}

export interface End<M extends Restraining = Restraining> {
  /** Where a support or a release decides ψ, whatever the members are. */
  readonly condition?: "fixed" | "pinned" | undefined;
  readonly columns: readonly M[];
  readonly beams: readonly M[];
}

function stiffness({ E, I, modifier, length, factor, angle }: Restraining): number {
  return angle === 90 ? 0 : (factor * modifier * E * I * Math.cos(radians(angle)) ** 2) / length;
}

function stiffnessSum(members: readonly Restraining[], tag: string, ledger?: Ledger): number {
  const sum = sumOf(members, stiffness);
  if (!ledger) return sum;
  const terms = members.map((member, index) => {
    const [own, { E, I, modifier, length, factor, angle }] = [`${tag}${index + 1}`, member];
    ledger.datum(`E${own}`, [E, "stress"]);
    ledger.datum(`I${own}`, [I, "inertia"]);
    ledger.datum(`m${own}`, modifier);
    ledger.datum(`L${own}`, [length, "length"]);
    if (factor !== 1) ledger.datum(`f${own}`, factor);
    if (angle !== 0) ledger.datum(`θ${own}`, angle);
    const [far, turned] = [factor === 1 ? "" : `{f${own}}·`, angle === 0 ? "" : `·cos({θ${own}}·π/180)²`];
    const formula = `${far}{m${own}}·{E${own}}·{I${own}}${turned} / {L${own}}`;
    ledger.step("memberStiffness", `K${own}`, formula, [stiffness(member), "moment"], STIFFNESS);
    return `{K${own}}`;
  });
  const name = tag.startsWith("c") ? "columnStiffnessSum" : "beamStiffnessSum";
  ledger.step(name, `ΣK${tag}`, terms.join(" + "), [sum, "moment"], STIFFNESS);
  return sum;
}

/** 0 at a fixed end, and infinite at a pin or where no beam restrains the joint. */
export function endRatio({ condition, columns, beams }: End, end: "A" | "B", ledger?: Ledger): number {
  const restraining = beams.filter((beam) => stiffness(beam) > 0);
  if (condition || restraining.length === 0) {
    const ψ = condition === "fixed" ? 0 : Infinity;
    ledger?.step(ψ === 0 ? "fixedEnd" : "pinnedEnd", `ψ${end}`, "", ψ, STIFFNESS);
    return ψ;
  }
  const ψ = stiffnessSum(columns, `c${end}`, ledger) / stiffnessSum(restraining, `v${end}`, ledger);
  ledger?.step("psi", `ψ${end}`, `{ΣKc${end}} / {ΣKv${end}}`, ψ, STIFFNESS);
  return ψ;
}

/** The length between joints less the shallowest of what holds its top. Floors hang below their joints. */
export function freeLength(length: number, depths: readonly number[], ledger?: Ledger): number {
  const lu = length - (depths.length === 0 ? 0 : minOf(depths, (depth) => depth));
  if (!ledger) return lu;
  ledger.datum("L", [length, "length"]);
  const keys = depths.map((depth, index) => {
    ledger.datum(`hv${index + 1}`, [depth, "size"]);
    return `{hv${index + 1}}`;
  });
  const shallowest = keys.length > 1 ? `min(${keys.join(", ")})` : keys[0];
  ledger.step("freeLength", "lu", shallowest ? `{L} − ${shallowest}` : "{L}", [lu, "length"], LENGTH);
  return lu;
}
