// Which sections of a frame are at yield, and how soon others will be.
import { item } from "../../numerics/lists";
import { SITES, SPAN, type Site } from "../solver/bar";
import type { Diagram } from "./diagram";
import type { Flow } from "./flow";
import type { PlasticBar } from "./plastic-bar";
import { excessOver } from "./surface";

/** As shares of the strength: how closely a step ends on a face, and how near a section counts as on it. */
export const LANDING = 2e-8;
const ON_FACE = 1e-6;
/** A crest may appear beside a hinge, already at yield. It may pass its face by this much. */
const SPILL = 1e-3;

/** A bar at the end of a step. */
export class Reading {
  readonly diagram: Diagram | undefined;
  /** Where the span's section is, if it has one. */
  readonly a: number | undefined;
  /** The faces that each section is on, as bits. Set by `markYielded`. */
  readonly yielded: [i: number, j: number, span: number] = [0, 0, 0];
  private readonly Mi: number;
  private readonly Mj: number;
  private readonly Ma: number;
  private readonly Ni: number;
  private readonly Nj: number;

  constructor(readonly bar: PlasticBar) {
    this.diagram = bar.faces[SPAN].length > 0 ? bar.diagram : undefined;
    this.a = bar.a ?? (this.diagram && bar.weakestInSpan(this.diagram));
    this.Mi = bar.Mi;
    this.Mj = bar.Mj;
    this.Ma = this.a === undefined ? NaN : (this.diagram?.at(this.a) ?? NaN);
    this.Ni = bar.axialAt(0);
    this.Nj = bar.axialAt(1);
  }

  positionOf(site: Site): number | undefined {
    return site === SPAN ? this.a : site;
  }

  momentAt(ξ: number): number {
    if (ξ === 0 || ξ === 1) return ξ === 0 ? this.Mi : this.Mj;
    return ξ === this.a ? this.Ma : (this.diagram?.at(ξ) ?? 0);
  }

  axialAt(ξ: number): number {
    return this.Ni + ξ * (this.Nj - this.Ni);
  }

  /** Whether a second crest, opposite to the span's hinge, yields. The stretch between the two has then buckled. */
  get hasTwoCrests(): boolean {
    const { bar, diagram } = this;
    if (bar.a === undefined || !diagram || bar.z < Math.PI ** 2) return false;
    const ξ = bar.crestOf(diagram, -Math.sign(this.Ma));
    return ξ !== undefined && Math.abs(diagram.at(ξ)) > bar.plasticMomentAt(ξ) + 1e-3 * bar.element.member.Mp;
  }

  /** Finds the faces that the sections are on, and lets them flow. Says whether any is new. */
  markYielded(before: Reading): boolean {
    const { yielded, bar } = this;
    for (const site of SITES) {
      const ξ = this.positionOf(site);
      if (ξ === undefined) continue;
      const [M, N] = [this.momentAt(ξ), this.axialAt(ξ)];
      for (const face of bar.faces[site]) {
        const margin = before.mayFlow(site) & face.bit ? ON_FACE : 2 * LANDING;
        if (excessOver(face, M, N) > -margin) yielded[site] |= face.bit;
      }
    }
    if (SITES.every((site) => yielded[site] === before.yielded[site])) return false;
    bar.allow(...yielded);
    return SITES.some((site) => yielded[site] & ~before.yielded[site]);
  }

  /** Lets the faces flow that a later reading has passed, as when the frame jumps. Says whether any is new. */
  admit(later: Reading): boolean {
    const { yielded, bar } = this;
    const before = yielded.join();
    for (const site of SITES) {
      const ξ = later.positionOf(site);
      if (ξ === undefined) continue;
      const [M, N] = [later.momentAt(ξ), later.axialAt(ξ)];
      for (const face of bar.faces[site]) if (excessOver(face, M, N) > SPILL) yielded[site] |= face.bit;
    }
    bar.allow(...yielded);
    return yielded.join() !== before;
  }

  mayFlow(site: Site): number {
    const [i, j, span] = this.yielded;
    return site === SPAN ? i | j | span : this.yielded[site] | span;
  }

  get flows(): Flow[] {
    return SITES.flatMap((site) =>
      this.bar.faces[site].filter(({ bit }) => bit & this.yielded[site]).map((face) => ({ ...face, site })),
    );
  }

  get hasYielded(): boolean {
    const [i, j, span] = this.yielded;
    return (i | j | span) !== 0;
  }

  /** Where |N| is Py, if anywhere: at mid-length if it is so all along. */
  get squashedAt(): number | undefined {
    const least = (1 - 10 * ON_FACE) * this.bar.element.member.Py;
    return [0.5, 0, 1].find((ξ) => Math.abs(this.axialAt(ξ)) > least);
  }
}

/** Of the faces that were not flowing in a step. */
export interface Approach {
  /** Whether the step went past one. */
  readonly isPassed: boolean;
  /** Whether it left a section outside its surface by more than may be accepted. */
  readonly isOutside: boolean;
  /** The share of the step at which the first is reached: more than 1 if that lies ahead. */
  readonly share: number;
}

/** `isLenient` lets every face be passed a little, where a crest jumps and no step would end on its face. */
export function approachBetween(
  from: readonly Reading[],
  to: readonly Reading[],
  isLenient: boolean,
): Approach {
  let [isPassed, isOutside, passed, ahead] = [false, false, 1, Infinity];
  to.forEach((now, index) => {
    const was = item(from, index);
    for (const site of SITES) {
      const ξ = now.positionOf(site);
      if (ξ === undefined) continue;
      const [M, N, M0, N0] = [now.momentAt(ξ), now.axialAt(ξ), was.momentAt(ξ), was.axialAt(ξ)];
      const flowing = was.mayFlow(site);
      for (const face of now.bar.faces[site]) {
        const [before, after] = [excessOver(face, M0, N0), excessOver(face, M, N)];
        isOutside ||= after > SPILL;
        const share = before / (before - after);
        if (face.bit & flowing || before > -2 * LANDING || (isLenient && after > LANDING)) {
          if (after > SPILL) [isPassed, passed] = [true, Math.min(passed, 0.5)];
        } else if (after > LANDING) [isPassed, passed] = [true, Math.min(passed, share)];
        else if (after > before && after <= -2 * LANDING) ahead = Math.min(ahead, share);
      }
    }
  });
  return { isPassed, isOutside, share: isPassed ? passed : ahead };
}
