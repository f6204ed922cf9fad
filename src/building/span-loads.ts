// The loads of one combination on a column, with each plane's moments taken over the whole of its unsupported stretch.
import { maxOf, minOf } from "../numerics/lists";
import type { ColumnSpan } from "./column-spans";
import type { CaseDiagrams, Diagram, Station } from "./diagrams";
import { endMoments, type Axis, type EndMoments } from "./end-moments";
import type { LoadBook } from "./load-book";
import { radians, turn } from "./space";
import type { Column } from "./structure";

export interface PlaneMoments extends EndMoments {
  /** Both ends hold the largest magnitude, which may act either way. */
  readonly isBound: boolean;
}

export interface CombinedLoads {
  /** The largest, and the least too where it differs enough to matter. Compression is positive. */
  readonly axial: readonly number[];
  /** The largest factored dead load, where the results tell it. */
  readonly dead: number | undefined;
  /** About local axes 3 and 2. */
  readonly moments: readonly [PlaneMoments, PlaneMoments];
  readonly isEnvelope: boolean;
  /** False where the sway part could not be told, so that all of the moment counts as sway. */
  readonly isSeparated: boolean;
}

/** Stations that cover less of a member than this stop at its middle. End zones are never that long. */
const LEAST_SPAN = 0.55;

/** An axial load that varies along the column by more than this share is checked at its least too. */
const AXIAL_SPREAD = 0.05;

interface PieceLoads {
  readonly piece: Column;
  readonly diagrams: readonly Diagram[];
  /** For each of `diagrams`. */
  readonly braced: readonly Diagram[];
  readonly isEnvelope: boolean;
  readonly isSeparated: boolean;
}

export class SpanLoads {
  /** `sways` is false where the results include P-Δ, so that no moment is left to magnify for sway. */
  constructor(
    private readonly book: LoadBook,
    private readonly forcesOf: (column: Column) => CaseDiagrams | undefined,
    private readonly sways: boolean,
  ) {}

  /** Undefined where the results lack the column, a piece of its stretch, or an end of one. */
  of(column: Column, spans: readonly [ColumnSpan, ColumnSpan], name: string): CombinedLoads | undefined {
    const all = new Map<Column, PieceLoads>();
    for (const piece of new Set(spans.flatMap(({ pieces }) => pieces))) {
      const loads = this.onPiece(piece, name);
      if (!loads) return undefined;
      all.set(piece, loads);
    }
    const [own, cases] = [all.get(column), this.forcesOf(column)];
    if (!own || !cases) return undefined;
    const about = (axis: Axis, { pieces, isPartial }: ColumnSpan): PlaneMoments =>
      momentsOver(
        column,
        pieces.flatMap((piece) => all.get(piece) ?? []),
        axis,
        isPartial,
      );
    const stations = own.diagrams.flat();
    const [most, least] = [maxOf(stations, ({ N }) => N), minOf(stations, ({ N }) => N)];
    const [larger, smaller] = Math.abs(least) > Math.abs(most) ? [least, most] : [most, least];
    const dead = this.book.deadPart(name, cases);
    return {
      axial:
        most - least > AXIAL_SPREAD * Math.abs(larger) || (own.isEnvelope && larger !== smaller)
          ? [most, least]
          : [larger],
      dead: dead && maxOf(dead, ({ N }) => N),
      moments: [about("M3", spans[0]), about("M2", spans[1])],
      isEnvelope: own.isEnvelope,
      isSeparated: [...all.values()].every(({ isSeparated }) => isSeparated),
    };
  }

  private onPiece(piece: Column, name: string): PieceLoads | undefined {
    const cases = this.forcesOf(piece);
    const results = cases && this.book.resultsOf(name, cases);
    const reaches = (diagram: Diagram): boolean =>
      (diagram.at(-1)?.x ?? 0) - (diagram[0]?.x ?? 0) > LEAST_SPAN * piece.length;
    if (!results?.diagrams.every(reaches) || !cases) return undefined;
    const { diagrams, isEnvelope } = results;
    const parts = diagrams.map((diagram) =>
      this.sways ? this.book.gravityPart(name, diagram, cases) : diagram,
    );
    const isSeparated = parts.every((part) => part !== undefined);
    const braced = isSeparated
      ? parts
      : diagrams.map((diagram) => diagram.map(({ x }) => ({ x, N: 0, M2: 0, M3: 0 })));
    return { piece, diagrams, braced, isEnvelope, isSeparated };
  }
}

/** `pieces` run from the foot up. Those that share their axes join into one diagram; others give only its bound. */
function momentsOver(
  column: Column,
  pieces: readonly PieceLoads[],
  axis: Axis,
  isPartial: boolean,
): PlaneMoments {
  const isTurned = ({ piece }: PieceLoads): boolean =>
    turn(piece.facing, column.facing) > 0 || piece.isReversed !== column.isReversed;
  const isEnvelope = isPartial || pieces.some((one) => one.isEnvelope || isTurned(one));
  const [whole, braced]: [Station[], Station[]] = [[], []];
  let offset = 0;
  for (const one of column.isReversed ? [...pieces].reverse() : pieces) {
    const angle = radians(one.piece.facing - column.facing);
    const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
    const other = axis === "M3" ? "M2" : "M3";
    const resolved = (station: Station): number =>
      cos * Math.abs(station[axis]) + sin * Math.abs(station[other]);
    const parts = one.braced.flat();
    one.diagrams.flat().forEach((station, at) => {
      const part = parts[at] ?? station;
      const x = offset + station.x;
      if (!isTurned(one)) {
        whole.push(offset === 0 ? station : { ...station, x });
        braced.push(part);
        return;
      }
      const sway = resolved({ ...station, M2: station.M2 - part.M2, M3: station.M3 - part.M3 });
      whole.push({ ...station, x, [axis]: resolved(part) + sway });
      braced.push({ ...part, [axis]: resolved(part) });
    });
    offset += one.piece.length;
  }
  const moments = endMoments([whole], axis, isEnvelope, () => braced.map((station) => station[axis]));
  return { ...moments, isBound: isEnvelope || moments.isCurved };
}

/** βd: the factored dead load over the whole of the axial load. It means nothing in tension. */
export function sustainedShare(dead: number, Pu: number): number {
  return Pu > 0 ? Math.min(1, Math.max(0, dead / Pu)) : 1;
}
