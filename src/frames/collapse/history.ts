// The hinge sequence and the load-sway curve, as an analysis goes.
import { item, maxOf } from "../../numerics/lists";
import type { LoadFactors, Member } from "../model";
import type { Bar, Sign } from "../solver/bar";
import type { State, Structure } from "../solver/structure";
import { hingesOf } from "./step";

export interface CurvePoint {
  readonly factors: LoadFactors;
  /** The factor on the loads that rise: 0 while the constant ones are applied. */
  readonly factor: number;
  readonly sway: number;
  /** The hinges that are turning. */
  readonly hinges: number;
}

export interface Place {
  readonly member: Member;
  /** Distance from the member's end i. */
  readonly s: number;
  readonly x: number;
  readonly y: number;
  readonly sign: Sign;
  readonly M: number;
  readonly N: number;
}

export interface HingeRecord {
  readonly formed: CurvePoint;
  /** Where it last turned, and under which forces: a hinge in a span follows the largest moment. */
  place: Place;
  unloaded: CurvePoint | undefined;
}

/** A hinge within this share of the member's length from one of its sign is that one, moved. */
const SAME_HINGE = 0.1;

/** Points of the curve that mark no event are kept about this far apart, as a share of its extent. */
const SPACING = 1 / 25;

export class History {
  readonly curve: CurvePoint[] = [];
  readonly hinges: HingeRecord[] = [];

  constructor(
    private readonly structure: Structure,
    /** The node whose sway is plotted. */
    readonly node: number,
  ) {}

  placeOf(bar: Bar, ξ: number, sign: Sign): Place {
    const { member, i, j, L, piece } = bar.element;
    const [from, to] = [item(this.structure.mesh.joints, i), item(this.structure.mesh.joints, j)];
    const [x, y] = [from.x + ξ * (to.x - from.x), from.y + ξ * (to.y - from.y)];
    const M = member.Mp < Infinity ? sign * Math.max(0, bar.plasticMomentAt(ξ)) : 0;
    return { member, s: (piece + ξ) * L, x, y, sign, M, N: bar.axialAt(ξ) };
  }

  swayOf({ u }: State): number {
    return item(u, 3 * this.node);
  }

  /** The curve without the points that only the analysis needed. */
  get outline(): CurvePoint[] {
    const { curve } = this;
    const events = new Set(this.hinges.flatMap(({ formed, unloaded }) => [formed, unloaded]));
    const [top, widest] = [maxOf(curve, ({ factor }) => factor), maxOf(curve, ({ sway }) => Math.abs(sway))];
    let last: CurvePoint | undefined;
    return curve.filter((point, index) => {
      const next = curve[index + 1];
      const endsStage = !next || (point.factor === 0 && next.factor > 0);
      const isApart =
        !last ||
        point.factor - last.factor > SPACING * top ||
        Math.abs(point.sway - last.sway) > SPACING * widest;
      if (!endsStage && !isApart && !events.has(point)) return false;
      last = point;
      return true;
    });
  }

  /** Notes the hinges of a state. A point that is `close` to the last replaces it, unless that one marks an event. */
  record(state: State, where: Omit<CurvePoint, "hinges">, close: boolean): void {
    const turning = hingesOf(state);
    const point = { ...where, hinges: turning.length };
    const last = this.curve.at(-1);
    const marksEvent = this.hinges.some(({ formed, unloaded }) => formed === last || unloaded === last);
    if (close && !marksEvent) this.curve.pop();
    this.curve.push(point);

    const unmatched = new Map<Member, HingeRecord[]>();
    for (const known of this.hinges) {
      if (!known.unloaded)
        unmatched.set(known.place.member, [...(unmatched.get(known.place.member) ?? []), known]);
    }
    for (const { bar: index, site } of turning) {
      const bar = item(state.bars, index);
      const place = this.placeOf(bar, bar.positionOf(site), bar.hinges[site] > 0 ? 1 : -1);
      const reach = SAME_HINGE * bar.element.L * bar.element.pieces;
      const others = unmatched.get(place.member) ?? [];
      const same = others.find(
        ({ place: { s, sign } }) => sign === place.sign && Math.abs(s - place.s) <= reach,
      );
      if (same) item(others.splice(others.indexOf(same), 1), 0).place = place;
      else this.hinges.push({ formed: point, place, unloaded: undefined });
    }
    for (const others of unmatched.values()) for (const known of others) known.unloaded = point;
  }
}
