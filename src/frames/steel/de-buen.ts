// De Buen's curve of a storey pushed to the right under constant vertical load: the sum of its subassemblies' curves.
import { NoAnswer } from "../../no-answer";
import type { Trace } from "../../trace";
import { item, sumOf } from "../../numerics/lists";
import type { Id } from "../model";
import { reducedPlasticMoment } from "../solver/bar";
import { noteSum, recorder } from "../steps/recorder";

export const DE_BUEN = "De Buen; Carga máxima de marcos de acero, ec. 9 y 10";

export interface PlasticBeam {
  readonly EI: number;
  readonly L: number;
  readonly Mp: number;
  readonly w: number;
}

export interface PlasticSubassembly {
  readonly id: Id;
  readonly EI: number;
  readonly h: number;
  readonly P: number;
  /** Below the roof a column above takes half of the beams' moment. */
  readonly isRoof: boolean;
  readonly Mp: number;
  readonly Py: number;
  readonly left: PlasticBeam | undefined;
  readonly right: PlasticBeam | undefined;
}

export type SubassemblyEvent = "leftBeamHinge" | "rightBeamFarHinge" | "rightBeamHinge" | "columnHinge";

/** A corner of a subassembly's curve. */
interface Corner {
  readonly event: SubassemblyEvent;
  readonly θ: number;
  /** The moment with which the beams restrain the joint. */
  readonly Mr: number;
  readonly drift: number;
}

export interface StoreyPoint {
  readonly drift: number;
  readonly V: number;
  /** Absent at the two ends of the curve. */
  readonly corner?: Corner & { readonly id: Id };
}

/** How many columns share the beams' moment. */
function sharing({ isRoof }: PlasticSubassembly): number {
  return isRoof ? 1 : 2;
}

/** The joint's rotations at which the beams hinge, and the stiffness that each hinge takes away. */
function beamHinges({
  id,
  left,
  right,
}: PlasticSubassembly): { event: SubassemblyEvent; θ: number; loss: number }[] {
  // All joints turn alike, so each beam starts from its fixed-end moments and hinges first at its leeward end.
  const leeward = ({ EI, L, Mp, w }: PlasticBeam): number => {
    const spare = Mp - (w * L * L) / 12;
    if (spare < 0) throw new NoAnswer("beamYieldsUnderGravity", { id: String(id) });
    return spare / ((6 * EI) / L);
  };
  const hinges: ReturnType<typeof beamHinges> = [];
  if (left) hinges.push({ event: "leftBeamHinge", θ: leeward(left), loss: (6 * left.EI) / left.L });
  if (right) {
    const { EI, L, Mp, w } = right;
    // Under a heavy load the second hinge forms inside the span, before the windward end reaches Mp.
    const windward = w * L * L <= 4 * Mp ? Mp : 2 * L * Math.sqrt(w * Mp) - Mp - (w * L * L) / 2;
    const [θ, loss] = [leeward(right), (3 * EI) / L];
    const spare = windward + (w * L * L) / 12 - 2 * loss * θ;
    hinges.push(
      { event: "rightBeamFarHinge", θ, loss },
      { event: "rightBeamHinge", θ: θ + spare / loss, loss },
    );
  }
  return hinges.sort((one, other) => one.θ - other.θ);
}

function cornersOf(part: PlasticSubassembly): Corner[] {
  const { id, EI, h, P, Mp, Py } = part;
  if (P >= Py) throw new NoAnswer("columnYieldsAxially", { id: String(id) });
  const U = sharing(part);
  const most = U * reducedPlasticMoment(Mp, Py, P);
  const corner = (event: SubassemblyEvent, θ: number, Mr: number): Corner => ({
    event,
    θ,
    Mr,
    drift: h * ((Mr * h) / (6 * U * EI) + θ),
  });

  const hinges = beamHinges(part);
  const corners: Corner[] = [];
  let [θ, Mr, stiffness] = [0, 0, sumOf(hinges, ({ loss }) => loss)];
  for (const hinge of hinges) {
    const next = Mr + stiffness * (hinge.θ - θ);
    if (next >= most) return [...corners, corner("columnHinge", θ + (most - Mr) / stiffness, most)];
    [θ, Mr, stiffness] = [hinge.θ, next, stiffness - hinge.loss];
    corners.push(corner(hinge.event, θ, Mr));
  }
  return corners;
}

function restraintAt(corners: readonly Corner[], drift: number): number {
  let before = { drift: 0, Mr: 0 };
  for (const corner of corners) {
    if (drift < corner.drift)
      return before.Mr + ((corner.Mr - before.Mr) * (drift - before.drift)) / (corner.drift - before.drift);
    before = corner;
  }
  return before.Mr;
}

export class StoreyCurve {
  /** From no drift, through every hinge, down to where the storey carries no shear. */
  readonly points: readonly StoreyPoint[];
  private readonly corners: readonly (readonly Corner[])[];

  constructor(
    private readonly parts: readonly PlasticSubassembly[],
    private readonly lean: number,
  ) {
    this.corners = parts.map(cornersOf);
    const all = parts.flatMap(({ id }, index) =>
      item(this.corners, index).map((corner) => ({ ...corner, id })),
    );
    if (all.length === 0) throw new NoAnswer("onlyLeaningColumns");
    const points: StoreyPoint[] = [{ drift: 0, V: this.shearAt(0) }];
    for (const corner of all.sort((one, other) => one.drift - other.drift)) {
      points.push({ drift: corner.drift, V: this.shearAt(corner.drift), corner });
    }
    if (!points.some(({ V }) => V > 0)) throw new NoAnswer("storeyCarriesNoShear");

    const last = item(points, points.length - 1);
    const fall = sumOf(parts, ({ P, h }) => P / h);
    this.points = fall > 0 && last.V > 0 ? [...points, { drift: last.drift + last.V / fall, V: 0 }] : points;
  }

  /** With `trace`, the share of each subassembly. */
  shearAt(drift: number, trace?: Trace): number {
    const shears = this.parts.map((part, index) => {
      const { id, h, P } = part;
      const [Mr, U] = [restraintAt(item(this.corners, index), drift), sharing(part)];
      const Q = (2 * Mr) / (U * h) - P * (drift / h + this.lean);
      const note =
        trace && recorder(trace, `${DE_BUEN}: subconjunto ${id}`, { h, P, U, Δ: drift, desplome: this.lean });
      note?.("restrainingMoment", "Mr", Mr);
      note?.("subassemblyShear", `Q${index + 1}`, Q, "2·{Mr} / ({U}·{h}) − {P}·({Δ}/{h} + {desplome})");
      return Q;
    });
    if (trace) noteSum(trace, DE_BUEN, "storeyShear", "V", "Q", shears);
    return sumOf(shears, Number);
  }

  /** On the rising branch; undefined past the peak. */
  driftUnder(V: number): number | undefined {
    const index = this.points.findIndex((point, n) => n > 0 && point.V >= V);
    if (index < 0) return undefined;
    const [from, to] = [item(this.points, index - 1), item(this.points, index)];
    return from.drift + ((to.drift - from.drift) * (V - from.V)) / (to.V - from.V);
  }

  trace({ drift, corner }: StoreyPoint, trace: Trace): void {
    const part = this.parts.find(({ id }) => id === corner?.id);
    const note = recorder(trace, DE_BUEN, part && { h: part.h, EI: part.EI, U: sharing(part) });
    if (corner) {
      trace({
        name: "subassemblyEvent",
        symbol: "",
        result: corner.event,
        clause: `Subconjunto ${corner.id}`,
      });
      note("nodeRotation", "θ", corner.θ);
      note("restrainingMoment", "Mr", corner.Mr);
    }
    note("storeyDrift", "Δ", drift, corner && "{h}·({Mr}·{h} / (6·{U}·{EI}) + {θ})");
    this.shearAt(drift, trace);
  }
}
