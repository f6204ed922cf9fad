// A filled tube with no bars under bending in the plane of h. AISC 360-16 and 360-22, I3.4b.
import type { Ledger } from "../../ledger";
import { findRoot } from "../../numerics/root";
import { level, line, material, type Piece } from "../../sections/materials";
import { regionsOf } from "../../sections/regions";
import { integrate, part, Response } from "../../sections/strain-plane";
import { AISC } from "./clauses";
import { C2, UNCONFINED } from "./compression";
import { traceBuckled, traceFirstYield, type Bent } from "./elastic-steps";
import { plasticModuliFormulas, propertiesOf, type Corners } from "./properties";
import {
  Fcr,
  pastCompact,
  pastCompactFormula,
  traceWall,
  wallsInFlexure,
  type Tube,
  type Wall,
} from "./walls";

/** Stress against the height above the neutral axis, when that axis lies `a` under the top. */
type Stresses = (a: number) => { readonly steel: readonly Piece[]; readonly concrete: readonly Piece[] };

/** The neutral axis is sought this share of the core's depth inside it, where every stress has a slope. */
const INSIDE = 1e-9;

/** Where the stresses add up to no axial force, with square corners. */
function pureMoment(tube: Tube, stresses: Stresses): Bent {
  const { h, t } = tube;
  const regions = regionsOf(tube);
  const at = (a: number): Response => {
    const pieces = stresses(a);
    const parts = (["steel", "concrete"] as const).map((role) =>
      part(role, regions[role], material(pieces[role], Infinity, -Infinity)),
    );
    // With a unit curvature, the strain is the height above the neutral axis.
    return integrate(parts, a - h / 2, 1, new Response());
  };
  const margin = INSIDE * (h - 2 * t);
  const a = findRoot((depth) => at(depth).N, margin, h - t - margin);
  return { a, M: at(a).M };
}

/** A triangle of stress, with its peak under the top wall. */
function elasticConcrete({ fc, t }: Tube, a: number): Piece[] {
  return a > t ? [line([0, 0], [a - t, UNCONFINED * fc])] : [];
}

/** The neutral axis lies in the webs, hn above the centre. */
function flatPlasticMoment(tube: Tube, corners: Corners, ledger?: Ledger): number {
  const { b, t, fc, fy } = tube;
  const { Ac, Zs, Zc } = propertiesOf(tube, corners);
  const σc = C2(tube) * fc;
  const perDepth = σc * (b - 2 * t) + 4 * t * fy;
  const hn = (σc * Ac) / (2 * perDepth);
  const moment = fy * Zs + (σc * Zc) / 2 - (perDepth * hn ** 2) / 2;
  if (!ledger) return moment;
  const [stress, [steel, core]] = [`${C2(tube)}·{f'c}`, plasticModuliFormulas(tube, corners)];
  const strip = `(${stress}·{bi} + 4·{t}·{fy})`;
  ledger.step("tubePlasticAxis", "hn", `${stress}·{Ac} / (2·${strip})`, [hn, "size"], AISC.flexure);
  const formula = `{fy}·${steel} + ${stress}·${core}/2 − ${strip}·{hn}²/2`;
  ledger.step("tubePlasticMoment", "Mp", formula, [moment, "moment"], AISC.flexure);
  return moment;
}

/** By the segments of the outer and the inner circle that lie above hn. */
function roundPlasticMoment(tube: Tube, ledger?: Ledger): number {
  const { h, t, fc, fy } = tube;
  const [R, Ri, σc] = [h / 2, h / 2 - t, C2(tube) * fc];
  const area = (r: number, y: number): number => r * r * Math.acos(y / r) - y * Math.sqrt(r * r - y * y);
  const first = (r: number, y: number): number => (2 / 3) * (r * r - y * y) ** 1.5;
  const yieldLoad = fy * Math.PI * t * (h - t);
  const hn = findRoot((y) => 2 * fy * area(R, y) + (σc - 2 * fy) * area(Ri, y) - yieldLoad, 0, Ri);
  const moment = 2 * fy * first(R, hn) + (σc - 2 * fy) * first(Ri, hn);
  if (!ledger) return moment;
  const both = (of: (D: string) => string): string =>
    `2·{fy}·${of("{h}")} + (${C2(tube)}·{f'c} − 2·{fy})·${of("{hi}")}`;
  const segment = (D: string): string => `(${D}²/4·acos(2·{hn}/${D}) − {hn}·√(${D}²/4 − {hn}²))`;
  ledger.step("tubePlasticAxis", "hn", `${both(segment)} − {fy}·{As} = 0`, [hn, "size"], AISC.flexure);
  const formula = both((D) => `2/3·(√(${D}²/4 − {hn}²))³`);
  ledger.step("tubePlasticMoment", "Mp", formula, [moment, "moment"], AISC.flexure);
  return moment;
}

/** By the plastic stress distribution of I1.2a. The steps follow those of `propertiesOf`. */
export function Mp(tube: Tube, corners: Corners = "square", ledger?: Ledger): number {
  return tube.shape === "roundTube"
    ? roundPlasticMoment(tube, ledger)
    : flatPlasticMoment(tube, corners, ledger);
}

/** Rounded corners take the share of the moment that they take of the wall's inertia, which is a little more than they do. */
function withCorners(tube: Tube, corners: Corners, { a, M }: Bent): Bent {
  return { a, M: M * (propertiesOf(tube, corners).Is / propertiesOf(tube).Is) };
}

/** At first yield of the compressed edge, with the steel in tension plastic past its own yield. */
export function My(tube: Tube, corners: Corners = "square", ledger?: Ledger): number {
  const { fy } = tube;
  const square = pureMoment(tube, (a) => ({
    steel: [level(-Infinity, -a, -fy), line([-a, -fy], [a, fy])],
    concrete: elasticConcrete(tube, a),
  }));
  const state = withCorners(tube, corners, square);
  if (ledger) traceFirstYield(tube, state, ledger);
  return state.M;
}

/** With the compressed edge at its buckling stress, and the other at first yield. Only a flat flange can be slender. */
function Mcr(tube: Tube, flange: Wall, corners: Corners, ledger?: Ledger): number {
  const Fn = Fcr(tube, flange.λ);
  const square = pureMoment(tube, (a) => ({
    steel: [line([a - tube.h, -tube.fy], [0, 0]), line([0, 0], [a, Fn])],
    concrete: elasticConcrete(tube, a),
  }));
  const state = withCorners(tube, corners, square);
  ledger?.step("wallBucklingStress", "Fn,f", "9·{Es} / {λ,f}²", [Fn, "stress"], AISC.flexure);
  if (ledger) traceBuckled(tube, state, ledger);
  return state.M;
}

/** The least that the walls allow, by eqs. I3-3a and I3-3b. There is none where a wall is not permitted. */
export function Mn(tube: Tube, corners: Corners = "square", ledger?: Ledger): number | undefined {
  const walls = wallsInFlexure(tube);
  const tagOf = (wall: Wall): string => (wall === walls[0] ? ",f" : ",w");
  if (ledger) for (const wall of walls) traceWall(tube, wall, tagOf(wall), ledger);
  if (walls.some((wall) => wall.class === "notPermitted")) return undefined;
  const plastic = Mp(tube, corners, ledger);
  let yielding: number | undefined;
  const allowedBy = (wall: Wall): readonly [moment: number, formula: string] => {
    if (wall.class === "slender") return [Mcr(tube, wall, corners, ledger), "{Mcr}"];
    yielding ??= My(tube, corners, ledger);
    const formula = `{Mp} − ({Mp} − {Mfl})·${pastCompactFormula(tagOf(wall))}`;
    return [plastic - (plastic - yielding) * pastCompact(wall), formula];
  };
  const reduced = walls.filter((wall) => wall.class !== "compact").map(allowedBy);
  const moment = Math.min(plastic, ...reduced.map(([value]) => value));
  const formula = reduced.length > 0 ? `min({Mp}, ${reduced.map(([, text]) => text).join(", ")})` : "{Mp}";
  ledger?.step("tubeNominalMoment", "Mn", formula, [moment, "moment"], AISC.flexure);
  return moment;
}
