// The hinge sequence and the load-sway curve, as an analysis goes.
import { item, maxOf } from "../../numerics/lists";
import { lengthOf, type LoadFactors, type Member } from "../model";
import { reducedPlasticMoment, SITES, SPAN } from "../solver/bar";
import type { Structure } from "../solver/structure";
import type { Reading } from "./yielding";

export interface CurvePoint {
  readonly factors: LoadFactors;
  /** The factor on the loads that rise: 0 while the constant ones are applied. */
  readonly factor: number;
  readonly sway: number;
  /** The sections at yield. */
  readonly hinges: number;
}

export interface Place {
  readonly member: Member;
  /** Distance from the member's end i. */
  readonly s: number;
  readonly x: number;
  readonly y: number;
  /** Of the moment: 0 where the section yields under N = Py alone. */
  readonly sign: number;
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

  /** The joints at which two bars meet with one moment, so that a hinge in both is one hinge. */
  readonly splices: ReadonlySet<number>;

  constructor(
    private readonly structure: Structure,
    /** The node whose sway is plotted. */
    readonly node: number,
  ) {
    const { joints, elements } = structure.mesh;
    const ends = joints.map(({ held }): number => (held[2] ? Infinity : 0));
    for (const { i, j, releasedI, releasedJ } of elements) {
      if (!releasedI) ends[i] = item(ends, i) + 1;
      if (!releasedJ) ends[j] = item(ends, j) + 1;
    }
    for (const { node: joint, M } of structure.frame.loads) if (M !== 0) ends[joint] = Infinity;
    this.splices = new Set([...ends.keys()].filter((joint) => ends[joint] === 2));
  }

  placeOf(reading: Reading, ξ: number): Place {
    const { member, i, j, L, piece } = reading.bar.element;
    const [from, to] = [item(this.structure.mesh.joints, i), item(this.structure.mesh.joints, j)];
    const [x, y] = [from.x + ξ * (to.x - from.x), from.y + ξ * (to.y - from.y)];
    const M = reading.momentAt(ξ);
    return { member, s: (piece + ξ) * L, x, y, sign: Math.sign(M), M, N: reading.axialAt(ξ) };
  }

  squashedPlaceOf(reading: Reading): Place | undefined {
    const ξ = reading.squashedAt;
    if (ξ === undefined) return undefined;
    const place = this.placeOf(reading, ξ);
    return { ...place, sign: 0, M: 0, N: Math.sign(place.N) * place.member.Py };
  }

  /** One for each hinge, and one for each bar at Py. */
  private placesAtYield(readings: readonly Reading[]): Place[] {
    const places: Place[] = [];
    const taken = new Set<number>();
    for (const reading of readings) {
      if (!reading.hasYielded) continue;
      const squashed = this.squashedPlaceOf(reading);
      if (squashed) places.push(squashed);
      const { i, j } = reading.bar.element;
      for (const site of squashed ? [] : SITES) {
        const [ξ, joint] = [reading.positionOf(site), site === SPAN ? -1 : site === 0 ? i : j];
        if (ξ === undefined || reading.yielded[site] === 0 || taken.has(joint)) continue;
        if (this.splices.has(joint)) taken.add(joint);
        const place = this.placeOf(reading, ξ);
        const { Mp, Py } = place.member;
        places.push({ ...place, M: place.sign * reducedPlasticMoment(Mp, Py, place.N) });
      }
    }
    return places.filter((place, index) => index === 0 || !this.isSame(place, item(places, index - 1)));
  }

  private isSame(one: Place, other: Place): boolean {
    if (one.member !== other.member) return false;
    if (one.sign === 0 && other.sign === 0) return true;
    const reach = SAME_HINGE * lengthOf(this.structure.frame.nodes, one.member);
    return one.sign * other.sign >= 0 && Math.abs(one.s - other.s) <= reach;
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
  record(readings: readonly Reading[], where: Omit<CurvePoint, "hinges">, close: boolean): void {
    const places = this.placesAtYield(readings);
    const point = { ...where, hinges: places.length };
    const last = this.curve.at(-1);
    const unmatched = new Map<Member, HingeRecord[]>();
    for (const known of this.hinges) {
      if (!known.unloaded)
        unmatched.set(known.place.member, [...(unmatched.get(known.place.member) ?? []), known]);
    }
    for (const place of places) {
      const others = unmatched.get(place.member) ?? [];
      const same = others.find((known) => this.isSame(known.place, place));
      if (same) item(others.splice(others.indexOf(same), 1), 0).place = place;
      else this.hinges.push({ formed: point, place, unloaded: undefined });
    }
    // The hinges of a member that has reached Py go on with it.
    for (const { member, sign } of places) if (sign === 0) unmatched.delete(member);
    for (const others of unmatched.values()) for (const known of others) known.unloaded = last;

    const marksEvent = this.hinges.some(({ formed, unloaded }) => formed === last || unloaded === last);
    if (close && !marksEvent) this.curve.pop();
    this.curve.push(point);
  }
}
