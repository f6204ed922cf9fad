// The moments of a thin-walled tube as steps. Their stresses are sums of ramps, which have closed forms.
import type { Ledger } from "../../ledger";
import { AISC } from "./clauses";
import { UNCONFINED } from "./compression";
import type { Tube } from "./walls";

/** A state with no axial force: the depth of its neutral axis, and its moment. */
export interface Bent {
  readonly a: number;
  readonly M: number;
}

type Resultants = readonly [force: string, moment: string];

/** Of a stress that grows at a unit rate up to the top of the outline, or with "i" of the fill, from `depth` below it. */
function ramp({ shape, h, t }: Tube, side: "" | "i", depth: number, d: string): Resultants {
  const [B, H] = [`{b${side}}`, `{h${side}}`];
  const isWhole = depth > (side ? h - 2 * t : h);
  if (shape !== "roundTube") {
    if (isWhole) return [`${B}·${H}·(${d} − ${H}/2)`, `${B}·${H}³/12`];
    return [`${B}·${d}²/2`, `${B}·${d}²/2·(${H}/2 − ${d}/3)`];
  }
  if (isWhole) return [`π·${H}²/4·(${d} − ${H}/2)`, `π·${H}⁴/64`];
  const cos = `(1 − 2·${d}/${H})`;
  const [angle, sin] = [`acos(${cos})`, `√(1 − ${cos}²)`];
  return [
    `${H}³/8·(${sin}·(2 + ${cos}²)/3 − ${cos}·${angle})`,
    `${H}⁴/64·(${angle} − ${cos}·${sin}·(5 − 2·${cos}²)/3)`,
  ];
}

/** The wall is the outline less the fill. */
function wallRamp(tube: Tube, depth: number, d: string): Resultants {
  const [whole, fill] = [ramp(tube, "", depth, d), ramp(tube, "i", depth - tube.t, `(${d} − {t})`)];
  return [`(${whole[0]} − ${fill[0]})`, `(${whole[1]} − ${fill[1]})`];
}

/** A flat wall's, with square corners. */
const SQUARE: Resultants = ["({b}·{h} − {bi}·{hi})", "(({b}·{h}³ − {bi}·{hi}³)/12)"];

function trace(
  tube: Tube,
  { a, M }: Bent,
  [name, tag]: readonly ["tubeYieldMoment" | "tubeBucklingMoment", string],
  steel: Resultants,
  ledger: Ledger,
): void {
  const depth = `({c,${tag}} − {t})`;
  const [force, moment] = ramp(tube, "i", a - tube.t, depth).map(
    (term) => `${UNCONFINED}·{f'c} / ${depth}·${term}`,
  );
  ledger.step("neutralAxis", `c,${tag}`, `${steel[0]} + ${force} = 0`, [a, "size"], AISC.flexure);
  const corners = tube.shape === "roundTube" ? "" : `·{Is} / ${SQUARE[1]}`;
  ledger.step(name, `M${tag}`, `(${steel[1]} + ${moment})${corners}`, [M, "moment"], AISC.flexure);
}

/** Gives {Mfl}: the whole wall yields in tension, plus a ramp over twice the neutral axis's depth. */
export function traceFirstYield(tube: Tube, state: Bent, ledger: Ledger): void {
  const [force, moment] = wallRamp(tube, 2 * state.a, "(2·{c,fl})");
  const area = tube.shape === "roundTube" ? "{As}" : SQUARE[0];
  const steel = [`{fy}·(${force} / {c,fl} − ${area})`, `{fy}·${moment} / {c,fl}`] as const;
  trace(tube, state, ["tubeYieldMoment", "fl"], steel, ledger);
}

/** Gives {Mcr}, from the flange's buckling stress {Fn,f}: one slope all through the wall, and another above the axis. */
export function traceBuckled(tube: Tube, state: Bent, ledger: Ledger): void {
  const [force, moment] = wallRamp(tube, state.a, "{c,cr}");
  const slope = "{fy}/({h} − {c,cr})";
  const change = `({Fn,f}/{c,cr} − ${slope})`;
  const steel = [
    `${slope}·${SQUARE[0]}·({c,cr} − {h}/2) + ${change}·${force}`,
    `${slope}·${SQUARE[1]} + ${change}·${moment}`,
  ] as const;
  trace(tube, state, ["tubeBucklingMoment", "cr"], steel, ledger);
}
