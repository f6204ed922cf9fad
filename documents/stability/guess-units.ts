// The units of a table that states none, from the sizes that frames have.
import { LENGTH_UNITS } from "../../functions/boundary/units";
import { parseUnit } from "../../functions/boundary/unit-labels";
import { LOAD_UNITS, type Field, type LengthUnit, type Units } from "./fields";

type Span = readonly [low: number, high: number];

/** In mm. The spans of h1 and d are a decade wide, so that one metric unit fits each. */
const STOREY: Span = [1500, 15_000];
const DEPTH: Span = [150, 1500];
const WIDTH: Span = [1500, 150_000];
const MAX_STOREYS = 100;
/** In N/mm. A load of 10 is taken for tf/m, which errs on the heavy side. */
const BEAM_LOAD: Span = [15, 150];

const METRIC: readonly LengthUnit[] = ["m", "cm", "mm"];
const IMPERIAL: readonly LengthUnit[] = ["ft", "in"];

/** The first unit that puts the value within the span, or else the one that comes nearest. */
function fitting<U extends string>(
  value: number | undefined,
  [low, high]: Span,
  candidates: readonly U[],
): U {
  const miss = (unit: U): number => {
    const size = (value ?? NaN) * (parseUnit(unit)?.scale ?? NaN);
    return Math.max(1, low / size, size / high);
  };
  return candidates.reduce((best, unit) => (miss(unit) < miss(best) ? unit : best));
}

const forceOf = (label: string = ""): string | undefined => parseUnit(label)?.forceUnit?.label;

/** Each measure is judged by its own size, and takes its neighbours' unit only where that fits it. */
export function guessUnits(known: Partial<Units>, median: (field: Field) => number | undefined): Units {
  const given = [known.h1, known.h, known.b, known.d].filter((unit) => unit !== undefined);
  const family = given.some((unit) => IMPERIAL.includes(unit)) ? IMPERIAL : METRIC;
  const h1 = known.h1 ?? fitting(median("h1"), STOREY, [...given, ...family]);
  const storey = (median("h1") ?? 0) * LENGTH_UNITS[h1].scale || STOREY[0];
  const h = known.h ?? fitting(median("h"), [storey, MAX_STOREYS * storey], [known.b ?? h1, ...family]);
  const b = known.b ?? fitting(median("b"), WIDTH, [h, ...family]);
  const d = known.d ?? fitting(median("d"), DEPTH, [h1, ...family]);

  // The two loads go in the same force, where one of them has it.
  const like = (labels: readonly string[], other: string | undefined): string[] =>
    labels.filter((label) => forceOf(label) === forceOf(other));
  const usual = LOAD_UNITS.w.filter((label) => label.endsWith("/ft") === (family === IMPERIAL));
  const w = known.w ?? like(LOAD_UNITS.w, known.F)[0] ?? fitting(median("w"), BEAM_LOAD, usual);
  return { h, b, h1, d, w, F: known.F ?? forceOf(w) ?? "tf" };
}
