import fc from "fast-check";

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

export const sections = fc.oneof(rectangles, tubes);

export function squashLoad({ shape, b, h, t, As, Asp, fc: strength, fy, Es }) {
  const Ac = shape === "tube" ? (b - 2 * t) * (h - 2 * t) : b * h;
  const steel = shape === "tube" ? (b * h - Ac) * fy : (As + Asp) * Math.min(fy, 0.0035 * Es);
  return 0.85 * strength * Ac + steel;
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
