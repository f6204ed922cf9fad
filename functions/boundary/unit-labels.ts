// Units as people label them: `cm`, `kg/cm2`, `tonf-m`, `kN·m`, `kip-ft`, `psi`.
import { FOOT, INCH, KGF, KIP, type Dimension } from "../../src/quantity";
import { UNIT_SYSTEMS, type Unit } from "./units";

/** A unit of force^`force` · length^`length`. Its `scale` is in newtons and millimetres. */
export interface LabelledUnit extends Unit {
  readonly force: number;
  readonly length: number;
  /** The unit of force that it is built on: kgf for kgf/cm², N for MPa. */
  readonly forceUnit: Unit | undefined;
  readonly lengthUnit: Unit | undefined;
}

type Spellings = readonly (readonly [label: string, scale: number, others: string])[];

const FORCES: Spellings = [
  ["N", 1, "newton newtons"],
  ["daN", 10, ""],
  ["kN", 1000, "kilonewton kilonewtons"],
  ["MN", 1e6, ""],
  ["kgf", KGF, "kg kgs kp kilos kilogramos"],
  ["tf", 1000 * KGF, "t tn tnf ton tons tonf tonne tonnes tonelada toneladas"],
  ["lb", KIP / 1000, "lbf lbs libras pounds"],
  ["kip", KIP, "k kips klb"],
];

const LENGTHS: Spellings = [
  ["mm", 1, "milimetro milimetros millimetres millimeters"],
  ["cm", 10, "cms centimetro centimetros centimetres centimeters"],
  ["m", 1000, "mt mts metro metros metre metres meter meters"],
  ["in", INCH, "inch inches pulg plg pulgada pulgadas"],
  ["ft", FOOT, "foot feet pie pies"],
];

function byWord(spellings: Spellings): Map<string, Unit> {
  return new Map(
    spellings.flatMap(([label, scale, others]) =>
      `${label} ${others}`
        .trim()
        .split(" ")
        .map((word) => [word.toLowerCase(), { label, scale }] as const),
    ),
  );
}

const FORCE_OF = byWord(FORCES);
const LENGTH_OF = byWord(LENGTHS);

/** Names that stand for a quotient, and the power of ten that they add to it. */
const DERIVED = new Map<string, readonly [quotient: string, multiple?: number]>([
  ["pa", ["n/m2"]],
  ["kpa", ["kn/m2"]],
  ["mpa", ["n/mm2"]],
  ["gpa", ["n/mm2", 1000]],
  ["ksc", ["kgf/cm2"]],
  ["psi", ["lb/in2"]],
  ["ksi", ["kip/in2"]],
  ["psf", ["lb/ft2"]],
  ["ksf", ["kip/ft2"]],
  ["plf", ["lb/ft"]],
  ["klf", ["kip/ft"]],
  ["pcf", ["lb/ft3"]],
]);

const NO_UNIT = /^(?:-*|1|adim\.?|adimensional|sin unidad(?:es)?|s\/u|unitless|dimensionless|none|rad)$/;

const MAX_LENGTH = 30;

const ONE = { scale: 1, force: 0, length: 0, forceUnit: undefined, lengthUnit: undefined };

type Measure = Omit<LabelledUnit, "label">;

/** `knm` as kN and m. `mt` and `mn` are words of their own, so only force-then-length is split. */
function wordsOf(word: string): string[] {
  if (FORCE_OF.has(word) || LENGTH_OF.has(word)) return [word];
  for (let cut = word.length - 1; cut > 0; cut--) {
    const [force, length] = [word.slice(0, cut), word.slice(cut)];
    // `km` is no kip-metre.
    if (force !== "k" && FORCE_OF.has(force) && LENGTH_OF.has(length)) return [force, length];
  }
  return [word];
}

function multiply(measure: Measure, product: string, sign: 1 | -1): Measure | undefined {
  const factors = product.split(/[-.*·⋅•×\s]+/).filter((factor) => factor !== "" && factor !== "x");
  if (factors.length === 0) return undefined;
  let { scale, force, length, forceUnit, lengthUnit } = measure;
  for (const factor of factors) {
    const [, letters, digit = "1"] = /^([a-z]+)\^?([2-4])?$/.exec(factor) ?? [];
    if (letters === undefined) return undefined;
    const words = wordsOf(letters);
    for (const [index, word] of words.entries()) {
      const power = sign * (index === words.length - 1 ? Number(digit) : 1);
      const unit = FORCE_OF.get(word) ?? LENGTH_OF.get(word);
      if (!unit) return undefined;
      scale = power > 0 ? scale * unit.scale ** power : scale / unit.scale ** -power;
      if (FORCE_OF.has(word)) [force, forceUnit] = [force + power, forceUnit ?? unit];
      else [length, lengthUnit] = [length + power, lengthUnit ?? unit];
    }
  }
  return { scale, force, length, forceUnit, lengthUnit };
}

function measureOf(text: string): Measure | undefined {
  if (NO_UNIT.test(text)) return ONE;
  if (text === "%") return { ...ONE, scale: 0.01 };
  const [quotient, multiple = 1] = DERIVED.get(text.replace(/\.$/, "")) ?? [text.replace(/\/ ?rad$/, "")];
  const [above = "", below, ...rest] = quotient.split("/").map((part) => part.trim());
  if (rest.length > 0) return undefined;
  const numerator = above === "1" ? ONE : multiply({ ...ONE, scale: multiple }, above, 1);
  const measure = numerator && below !== undefined ? multiply(numerator, below, -1) : numerator;
  // Beside feet or inches, a ton may be the short ton.
  const mayBeShortTon =
    measure?.forceUnit?.label === "tf" && /^(?:in|ft)$/.test(measure.lengthUnit?.label ?? "");
  return mayBeShortTon ? undefined : measure;
}

/** Undefined for a label that is not a unit known here. A kilogram or a tonne is taken as its weight. */
export function parseUnit(typed: string): LabelledUnit | undefined {
  if (typed.length > 2 * MAX_LENGTH) return undefined;
  const label = typed
    .trim()
    .replace(/^[([](.*)[)\]]$/s, "$1")
    .trim();
  const text = label
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .replace(/[\p{Pd}−_]/gu, "-")
    .toLowerCase()
    .replace(/^(?:en|in) (?=[a-z])/, "");
  const measure = label.length > MAX_LENGTH ? undefined : measureOf(text);
  return measure && { ...measure, label };
}

const REFERENCES = new Map<Dimension, { parsed: LabelledUnit | undefined; scale: number }>();

/** A dimension's powers of force and length come from its unit in any one system. */
function referenceOf(dimension: Dimension): { parsed: LabelledUnit | undefined; scale: number } {
  let reference = REFERENCES.get(dimension);
  if (!reference) {
    const { label = "", scale = 1 } = UNIT_SYSTEMS.find(({ name }) => name === "N-mm")?.[dimension] ?? {};
    REFERENCES.set(dimension, (reference = { parsed: parseUnit(label), scale }));
  }
  return reference;
}

/** The unit's size in the core's units, or undefined if it does not measure that dimension. */
export function scaleAs(unit: LabelledUnit, dimension: Dimension): number | undefined {
  const { parsed, scale } = referenceOf(dimension);
  const fits = parsed?.force === unit.force && parsed.length === unit.length;
  return fits ? (unit.scale / parsed.scale) * scale : undefined;
}
