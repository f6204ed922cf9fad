// The angle and the depth of a neutral axis found together, by Broyden's method. It takes a tenth of the work of a
// search for one inside a search for the other, but it can fail, and the caller then makes that search.
import type { Direction } from "../../sections/outline";
import type { CodeSection, Strength } from "./code-section";
import { ORIGIN, type MomentPair } from "./moment";

/** Radians. Any closer, and a search would chase the rounding of each state. */
export const ALIGNED = 1e-13;
/** As a share of P0. */
const BALANCED = 1e-14;
const MAX_STEPS = 24;
const NUDGE = 1e-4;
/** The most that one step changes the tangent of the angle, or the depth as a share of itself. */
const MAX_STRIDE = 0.5;

/** A rough state is within this angle, and its load is so near that the rest cannot change its moment by this share. */
const [ROUGH_ANGLE, ROUGH_MOMENT] = [0.005, 0.05];

interface Found {
  readonly direction: Direction;
  readonly c: number;
  /** The design moment's size, from `from`. */
  readonly moment: number;
}

function search(
  coded: CodeSection,
  P: number,
  aim: MomentPair,
  from: MomentPair,
  roughly: boolean,
): Found | undefined {
  const { outline, P0, minLoad, factor } = coded;
  // It starts from the axis of an elastic section, and turns by the tangent t.
  const elasticSin = outline.inertia(false) * aim.My - outline.product * aim.M;
  const elasticCos = outline.inertia(true) * aim.M - outline.product * aim.My;
  const direction = { sin: 0, cos: 0 };
  const aimed = Math.sqrt(aim.M * aim.M + aim.My * aim.My);
  let c = NaN;
  let moment = NaN;
  let load = NaN;
  let angle = NaN;
  const measure = (t: number, share: number): void => {
    const sin = elasticSin + t * elasticCos;
    const cos = elasticCos - t * elasticSin;
    const size = Math.sqrt(sin * sin + cos * cos);
    direction.sin = sin / size;
    direction.cos = cos / size;
    c = share * outline.depth(direction);
    const state = coded.designResultants(direction, c);
    const M = state.Mn - from.M;
    const My = state.Mny - from.My;
    moment = Math.sqrt(M * M + My * My);
    load = (state.Pn - P) / P0;
    angle = M * aim.M + My * aim.My > 0 ? (My * aim.M - M * aim.My) / (aimed * moment) : NaN;
  };

  let t = 0;
  let share = 0.15 + (0.75 * (P - minLoad / 2)) / (factor.compression * P0 - minLoad / 2);
  if (share < 0.05) share = 0.05;
  measure(NUDGE, share);
  let loadByT = load;
  let angleByT = angle;
  measure(0, share + NUDGE);
  let loadByShare = load;
  let angleByShare = angle;
  measure(0, share);
  loadByT = (loadByT - load) / NUDGE;
  angleByT = (angleByT - angle) / NUDGE;
  loadByShare = (loadByShare - load) / NUDGE;
  angleByShare = (angleByShare - angle) / NUDGE;

  for (let step = 0; step < MAX_STEPS; step++) {
    const isNear = roughly
      ? Math.abs(angle) < ROUGH_ANGLE && Math.abs(load) * P0 * (outline.b + outline.h) < ROUGH_MOMENT * moment
      : Math.abs(angle) < ALIGNED && Math.abs(load) < BALANCED;
    if (isNear) return { direction, c, moment };
    const determinant = loadByT * angleByShare - loadByShare * angleByT;
    let dt = (loadByShare * angle - angleByShare * load) / determinant;
    let dShare = (angleByT * load - loadByT * angle) / determinant;
    const stride = Math.max(Math.abs(dt), Math.abs(dShare) / share, MAX_STRIDE) / MAX_STRIDE;
    if (!(stride < Infinity)) return undefined;
    dt /= stride;
    dShare /= stride;
    const lastLoad = load;
    const lastAngle = angle;
    measure((t += dt), (share += dShare));
    const length = dt * dt + dShare * dShare;
    const loadError = (load - lastLoad - loadByT * dt - loadByShare * dShare) / length;
    const angleError = (angle - lastAngle - angleByT * dt - angleByShare * dShare) / length;
    loadByT += loadError * dt;
    loadByShare += loadError * dShare;
    angleByT += angleError * dt;
    angleByShare += angleError * dShare;
  }
  return undefined;
}

/** The state under P whose moment, seen from `from`, lies along `aim`, if the method finds the one that `underLoad` gives. */
export function skewState(
  coded: CodeSection,
  P: number,
  aim: MomentPair,
  from: MomentPair,
): Strength | undefined {
  const found = search(coded, P, aim, from, false);
  const strength = found && coded.at(found.direction, found.c);
  return strength && coded.isDeepest(strength, P) ? strength : undefined;
}

/** The design moment along `aim` under P, within a few percent but for a jump of φ, in half the steps. */
export function roughStrength(coded: CodeSection, P: number, aim: MomentPair): number | undefined {
  return search(coded, P, aim, ORIGIN, true)?.moment;
}
