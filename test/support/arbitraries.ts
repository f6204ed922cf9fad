import fc from "fast-check";
import { stripModel } from "./strips";

/** Evenly spread, where `fc.double` would crowd towards zero. */
export const real = (low, high) =>
  fc.integer({ min: 0, max: 1e6 }).map((i) => low + ((high - low) * i) / 1e6);

const materials = { b: real(200, 900), h: real(200, 900), fc: real(15, 80), fy: real(230, 750) };

/** In N and mm, as the core takes them. */
export const rectangles = fc
  .record({
    ...materials,
    cover: real(0.06, 0.25),
    ρ: real(0.002, 0.04),
    ρp: fc.option(real(0, 0.04), { freq: 2 }),
  })
  .map(({ ρ, ρp, cover, ...rest }) => ({
    ...rest,
    shape: "rectangle",
    Es: 200_000,
    cover: cover * rest.h,
    As: ρ * rest.b * rest.h,
    Asp: (ρp ?? ρ) * rest.b * rest.h,
  }));

export const tubes = fc
  .record({ ...materials, t: real(3, 25) })
  .map((rest) => ({ ...rest, shape: "tube", Es: 200_000 }));

const reinforcement = { ...materials, cover: real(0.06, 0.25), ρ: real(0.004, 0.06), deduct: fc.boolean() };
const count = (min, max) => fc.integer({ min, max });

export const barred = fc
  .record({ ...reinforcement, nb: count(2, 6), nh: count(2, 6) })
  .map(({ ρ, cover, ...rest }) => ({
    ...rest,
    shape: "bars",
    Es: 200_000,
    cover: cover * Math.min(rest.b, rest.h),
    barArea: (ρ * rest.b * rest.h) / (2 * rest.nb + 2 * rest.nh - 4),
  }));

export const circles = fc.record({ ...reinforcement, n: count(4, 16) }).map(({ ρ, cover, ...rest }) => ({
  ...rest,
  shape: "circle",
  Es: 200_000,
  b: rest.h,
  cover: cover * rest.h,
  barArea: (ρ * Math.PI * rest.h ** 2) / 4 / rest.n,
}));

export const roundTubes = tubes.map((tube) => ({ ...tube, shape: "roundTube", b: tube.h }));

export const sections = fc.oneof(rectangles, barred, circles, tubes, roundTubes);

export function squashLoad(section) {
  return stripModel(section, 10).forces(section.t ? 0.01 : 0.0035, 0).N;
}

/** Anything that a cell can hold, with the awkward cases well represented. */
export const anyCell = fc.oneof(
  fc.double(),
  real(0, 50),
  fc.string(),
  fc.constantFrom(
    null,
    "",
    " ",
    0,
    -0,
    1,
    true,
    false,
    1e308,
    5e-324,
    1e30,
    1e-30,
    "1,200",
    "NaN",
    "Infinity",
  ),
  fc.constantFrom(
    "articulado",
    "MKS",
    "SI",
    "NTC-2004",
    "Es=1",
    "__proto__",
    "constructor",
    "{Pu}",
    "RECT;",
    "TUBO; b=1",
  ),
  fc.constant({ code: "#REF!" }),
);
