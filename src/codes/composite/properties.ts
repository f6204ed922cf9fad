// The areas and moduli of a filled tube's steel and concrete, for bending in the plane of h.
import type { Ledger } from "../../ledger";
import { AISC } from "./clauses";
import type { Tube } from "./walls";

/** A formed tube has an outside radius of 2t, as in AISC's tables; a box of welded plates has none. */
export type Corners = "rounded" | "square";

export interface TubeProperties {
  readonly As: number;
  readonly Ac: number;
  readonly Is: number;
  readonly Ic: number;
}

export interface PlasticProperties extends TubeProperties {
  readonly Zs: number;
  readonly Zc: number;
}

type Measures<T> = readonly [area: T, inertia: T, plasticModulus: T];

const { PI } = Math;

/** Of a solid circle, or a solid rectangle with corners of radius r. */
function solid({ shape }: Tube, b: number, h: number, r: number): Measures<number> {
  if (shape === "roundTube") return [(PI * h ** 2) / 4, (PI * h ** 4) / 64, h ** 3 / 6];
  // What the four corners lose: their area, and its first and second moments about the faces.
  const [area, first, second] = [(4 - PI) * r ** 2, (10 / 3 - PI) * r ** 3, (4 - 1.25 * PI) * r ** 4];
  return [
    b * h - area,
    (b * h ** 3) / 12 - (area * h ** 2) / 4 + first * h - second,
    (b * h ** 2) / 4 - (area * h) / 2 + first,
  ];
}

/** `solid` as formulas, for the outside or, with "i", for the inside. */
function solidFormulas({ shape }: Tube, corners: Corners, side: "" | "i"): Measures<string> {
  const [b, h, r] = [`{b${side}}`, `{h${side}}`, side ? "{ri}" : "{ro}"];
  if (shape === "roundTube") return [`π·${h}²/4`, `π·${h}⁴/64`, `${h}³/6`];
  if (corners === "square") return [`${b}·${h}`, `${b}·${h}³/12`, `${b}·${h}²/4`];
  const [area, first] = [`(4 − π)·${r}²`, `(10/3 − π)·${r}³`];
  return [
    `${b}·${h} − ${area}`,
    `${b}·${h}³/12 − ${area}·${h}²/4 + ${first}·${h} − (4 − 1.25·π)·${r}⁴`,
    `${b}·${h}²/4 − ${area}·${h}/2 + ${first}`,
  ];
}

/** The steps name {b}, {h} and {t}. */
export function propertiesOf(tube: Tube, corners: Corners = "square", ledger?: Ledger): PlasticProperties {
  const { b, h, t } = tube;
  const isFlat = tube.shape !== "roundTube";
  const ro = corners === "rounded" ? Math.min(2 * t, b / 2, h / 2) : 0;
  const ri = Math.max(0, ro - t);
  const [[A, I, Z], [Ac, Ic, Zc]] = [solid(tube, b, h, ro), solid(tube, b - 2 * t, h - 2 * t, ri)];
  const properties = { As: A - Ac, Ac, Is: I - Ic, Ic, Zs: Z - Zc, Zc };
  if (!ledger) return properties;

  const clause = AISC.compression;
  if (isFlat) ledger.step("coreSize", "bi", "{b} − 2·{t}", [b - 2 * t, "size"], clause);
  ledger.step("coreSize", "hi", "{h} − 2·{t}", [h - 2 * t, "size"], clause);
  if (isFlat && corners === "rounded") {
    ledger.step("cornerRadius", "ro", "min(2·{t}, {b}/2, {h}/2)", [ro, "size"], clause);
    ledger.step("cornerRadius", "ri", "{ro} − {t}", [ri, "size"], clause);
  }
  const [whole, core] = [solidFormulas(tube, corners, ""), solidFormulas(tube, corners, "i")];
  ledger.step("coreArea", "Ac", core[0], [Ac, "area"], clause);
  ledger.step("tubeArea", "As", `${whole[0]} − {Ac}`, [properties.As, "area"], clause);
  ledger.step("coreInertia", "Ic", core[1], [Ic, "inertia"], clause);
  ledger.step("tubeInertia", "Is", `${whole[1]} − {Ic}`, [properties.Is, "inertia"], clause);
  return properties;
}

/** Zs and Zc as formulas, after the steps of `propertiesOf`. */
export function plasticModuliFormulas(tube: Tube, corners: Corners): readonly [Zs: string, Zc: string] {
  const [whole, core] = [solidFormulas(tube, corners, "")[2], solidFormulas(tube, corners, "i")[2]];
  return [`(${whole} − (${core}))`, `(${core})`];
}
