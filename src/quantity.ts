/**
 * The core works in newtons and millimetres throughout. `size` and `length` are both millimetres here;
 * they differ because engineers quote a section in one unit and a storey in another.
 */
export type Dimension =
  | "none"
  | "size"
  | "length"
  | "area"
  | "inertia"
  | "stress"
  | "force"
  | "lineLoad"
  | "moment"
  | "rigidity"
  | "curvature"
  | "density";

/** A number to be shown to the user: bare when dimensionless. */
export type Quantity = number | readonly [value: number, dimension: Dimension];

export type Quantities = Readonly<Record<string, Quantity>>;

// Exact by definition, in N, mm and kg/m³.
export const KGF = 9.80665;
export const KIP = 4448.2216152605;
export const INCH = 25.4;
export const FOOT = 304.8;
export const KGF_PER_CM2 = KGF / 100;
export const KSI = KIP / INCH ** 2;
export const POUND_PER_FT3 = 0.45359237 / 0.3048 ** 3;
