import type { Printing } from "../../src/codes/printing";
import {
  FOOT,
  INCH,
  KGF,
  KGF_PER_CM2,
  KIP,
  KSI,
  POUND_PER_FT3,
  type Dimension,
  type Quantity,
} from "../../src/quantity";
import { formatNumber } from "./numbers";

export interface Unit {
  readonly label: string;
  /** Its size in the core's units. */
  readonly scale: number;
}

export interface UnitSystem extends Readonly<Record<Dimension, Unit>> {
  /** Empty when the user states no units. */
  readonly name: string;
  readonly printing: Printing;
  /** Es unless given, in MPa. */
  readonly steelModulus: number | undefined;
}

const unit = (label: string, scale: number): Unit => ({ label, scale });

const ONE = unit("", 1);

export const LENGTH_UNITS = {
  m: unit("m", 1000),
  cm: unit("cm", 10),
  mm: unit("mm", 1),
  ft: unit("ft", FOOT),
  in: unit("in", INCH),
} as const;

const MATERIALS = {
  metric: { stress: unit("kgf/cm²", KGF_PER_CM2), Es: 2_000_000, density: unit("kg/m³", 1) },
  si: { stress: unit("MPa", 1), Es: 200_000, density: unit("kg/m³", 1) },
  inchPound: { stress: unit("ksi", KSI), Es: 29_000, density: unit("lb/ft³", POUND_PER_FT3) },
} as const;

function system(name: string, printing: Printing, size: Unit, length: Unit, force: Unit): UnitSystem {
  const { stress, Es, density } = MATERIALS[printing];
  return {
    name,
    printing,
    steelModulus: Es * stress.scale,
    none: ONE,
    size,
    length,
    area: unit(`${size.label}²`, size.scale ** 2),
    inertia: unit(`${size.label}⁴`, size.scale ** 4),
    stress,
    force,
    lineLoad: unit(`${force.label}/${length.label}`, force.scale / length.scale),
    moment: unit(`${force.label}·${length.label}`, force.scale * length.scale),
    rigidity: unit(`${force.label}·${length.label}²`, force.scale * length.scale ** 2),
    curvature: unit(`1/${length.label}`, 1 / length.scale),
    density,
  };
}

const { m, cm, mm, ft, in: inch } = LENGTH_UNITS;

export const UNIT_SYSTEMS: readonly UnitSystem[] = [
  system("MKS", "metric", cm, m, unit("tf", 1000 * KGF)),
  system("SI", "si", mm, m, unit("kN", 1000)),
  system("US", "inchPound", inch, ft, unit("kip", KIP)),
  system("kgf-cm", "metric", cm, cm, unit("kgf", KGF)),
  system("N-mm", "si", mm, mm, unit("N", 1)),
  system("kip-in", "inchPound", inch, inch, unit("kip", KIP)),
];

/** Any consistent units: numbers pass to the core and back unchanged. */
export const CONSISTENT: UnitSystem = {
  name: "",
  printing: "si",
  steelModulus: undefined,
  none: ONE,
  size: ONE,
  length: ONE,
  area: ONE,
  inertia: ONE,
  stress: ONE,
  force: ONE,
  lineLoad: ONE,
  moment: ONE,
  rigidity: ONE,
  curvature: ONE,
  density: ONE,
};

/** A quantity of the core in the user's units. */
export function inUnits(quantity: Quantity, units: UnitSystem): { value: number; label: string } {
  const [value, dimension] = typeof quantity === "number" ? ([quantity, "none"] as const) : quantity;
  const { scale, label } = units[dimension];
  return { value: value / scale, label };
}

export function formatQuantity(quantity: Quantity, units: UnitSystem, digits?: number): string {
  const { value, label } = inUnits(quantity, units);
  return label ? `${formatNumber(value, digits)} ${label}` : formatNumber(value, digits);
}
