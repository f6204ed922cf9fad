// Which of a check's steps a report shows, and how.
import { parseFormula, residualOf } from "../../../functions/audit/formula";
import { stepVerdict } from "../../../functions/audit/step-text";
import { formatQuantity, inUnits, type UnitSystem } from "../../../functions/boundary/units";
import type { Translate } from "../../../functions/message";
import { STEP_TITLES } from "../../../functions/texts/results";
import type { Quantity } from "../../../src/quantity";
import type { Step, StepName } from "../../../src/trace";
import { word, type Boxes } from "../../typeset/boxes";
import { plainText } from "../../typeset/inline";
import { stepFormula } from "../../typeset/step";
import type { Content, Part } from "../document";
import { distinct, grouped } from "../subject/subject";
import { DATA_TITLES, TEXTS } from "../texts";

/** In the user's units: what an iteration leaves of its residual, and what rounding leaves of a zero. */
const [SOLVED, NOISE] = [1e-4, 1e-9];

/** With 0 for what is 0 but for rounding. Outside a column's check, any other small value may be meant. */
export function withoutResiduals(steps: readonly Step[], units: UnitSystem, isColumn: boolean): Step[] {
  const cleared = (quantity: Quantity, limit: number): Quantity => {
    if (Math.abs(inUnits(quantity, units).value) >= limit) return quantity;
    return typeof quantity === "number" ? 0 : [0, quantity[1]];
  };
  const noise = isColumn ? NOISE : 0;
  return steps.map((step) => {
    const { name, result, values, formula } = step;
    const parsed = formula?.endsWith("= 0") ? parseFormula(formula) : undefined;
    const isResidual = /residual/i.test(name) && !(parsed && residualOf(parsed));
    const isNumber = typeof result === "number" || typeof result === "object";
    return {
      ...step,
      result: isNumber ? cleared(result, isResidual ? SOLVED : noise) : result,
      ...(values &&
        isColumn && {
          values: Object.fromEntries(Object.entries(values).map(([key, one]) => [key, cleared(one, noise)])),
        }),
    };
  });
}

/** With the ratio under its name, in place of its header. */
export function withRatioNamed(steps: readonly Step[], t: Translate): Step[] {
  const named = (text: string): string => text.replaceAll("relacion", t(TEXTS.ratio).toLowerCase());
  return steps.map((step) => {
    const { symbol, formula = "", values = {} } = step;
    if (!(symbol + formula).includes("relacion")) return step;
    const renamed = Object.fromEntries(Object.entries(values).map(([key, value]) => [named(key), value]));
    return { ...step, symbol: named(symbol), formula: named(formula), values: renamed };
  });
}

/** The steps that lead to a plane's design moment. */
const OF_PLANE: ReadonlySet<string> = new Set<StepName>([
  "swayMagnifier",
  "effectiveLengthFactor",
  "slenderness",
  "slendernessLimit",
  "neglectCheck",
  "largerEndMoment",
  "imperfection",
  "minimumMoment",
  "momentFactor",
  "rigidity",
  "tubeRigidity",
  "analysisRigidity",
  "storeyLengthFactor",
  "notionalMoment",
  "restrainedMoment",
  "translationMoment",
  "criticalLoad",
  "nonSwayMagnifier",
  "stiffnessMagnifier",
  "nominalCurvature",
  "sizeFactor",
  "approximateCurvature",
  "totalMoment",
  "curvatureEccentricity",
  "magnifiedMoment",
]);

/** Those that lead from there to the verdict. */
const OF_STRENGTH: ReadonlySet<string> = new Set<StepName>([
  "tubeSquashLoad",
  "tubeBucklingLoad",
  "tubeAxialStrength",
  "tubeDesignMoment",
  "axialShare",
  "bendingShare",
  "maxAxialLoad",
  "maxTensileLoad",
  "resistanceFactor",
  "designStrength",
  "designLoad",
  "breslerLoad",
  "demandRatio",
  "steelCheck",
  "governingRatio",
  "strengthCheck",
]);

const isAcross = ({ symbol, formula = "" }: Step): boolean =>
  symbol ? symbol.endsWith(",y") : formula.includes(",y}");

/** A code that checks a plane twice, as EC2 does without the imperfection, marks the second time with r. */
const isRepeat = ({ symbol, formula = "" }: Step): boolean => /,r(,y)?(\}|$)/.test(symbol || formula);

/** A step of the plane of b, spelt as its twin of the plane of h. */
const unmarked = (step: Step): Step => ({
  ...step,
  symbol: step.symbol.replace(/,y$/, ""),
  formula: step.formula?.replaceAll(",y}", "}") ?? "",
});

function valueOf(step: Step | undefined, units: UnitSystem, t: Translate): string {
  if (!step) return "—";
  const { result } = step;
  if (typeof result === "number" || typeof result === "object") return formatQuantity(result, units, 4);
  const verdict = stepVerdict(step);
  return verdict ? t(verdict) : "";
}

type Pair = [h: Step | undefined, b: Step | undefined];

/** Each step of the plane of h beside the same one of the plane of b, in the order of the calculation. */
function paired(steps: readonly Step[]): Pair[] {
  const lines = steps.filter((step) => !isAcross(step)).map((step): Pair => [step, undefined]);
  let next = 0;
  for (const step of steps.filter(isAcross)) {
    const { name, symbol } = unmarked(step);
    const twin = lines.findIndex(([own, other]) => !other && own?.name === name && own.symbol === symbol);
    const line = lines[twin];
    if (line) line[1] = step;
    else lines.splice(next, 0, [undefined, step]);
    next = (line ? twin : next) + 1;
  }
  return lines;
}

/** One line, or one for each plane where their formulas differ. */
function formulasOf([own, other]: Pair): Boxes[] {
  const [ofH, ofB] = [own, other && unmarked(other)].map(
    // The chart's root, of which k is π / u, is in the full steps.
    (step) => step && stepFormula(step.name === "effectiveLengthFactor" ? { ...step, formula: "" } : step),
  );
  if (!ofH || !ofB || plainText(ofH) === plainText(ofB)) return [ofH ?? ofB ?? []];
  const marked = Object.entries({ h: ofH, b: ofB }).filter(([, boxes]) =>
    boxes.some(({ kind }) => kind === "operator"),
  );
  return marked.length > 0 ? marked.map(([side, boxes]) => [word(`${side}: `), ...boxes]) : [ofH];
}

/** A plane's data and its steps to Mc, with the two planes side by side. */
export function planesTable(
  data: readonly Step[],
  worked: readonly Step[],
  units: UnitSystem,
  t: Translate,
): Part {
  const main = worked.filter(
    (step) => OF_PLANE.has(step.name) && (step.name === "magnifiedMoment" || !isRepeat(step)),
  );
  const steps = main.filter(
    (step, at) => !step.formula?.match(/^\{[^}]*\}$/) || step.name !== main[at - 1]?.name,
  );
  const hasBoth = [...data, ...steps].some(isAcross);
  const valuesOf = (pair: readonly (Step | undefined)[]): string[] =>
    pair.slice(0, hasBoth ? 2 : 1).map((step) => valueOf(step, units, t));
  const given = grouped(paired(data), ([own, other]) => {
    const symbol = own?.symbol ?? other?.symbol.replace(/,y$/, "") ?? "";
    return DATA_TITLES[symbol]?.es ?? symbol;
  }).map((pairs): Content[] => {
    const symbols = pairs.map(([own, other]) => own?.symbol ?? other?.symbol.replace(/,y$/, "") ?? "");
    const title = DATA_TITLES[symbols[0] ?? ""];
    const values = pairs.map(valuesOf);
    return [
      title ? t(title) : t(TEXTS.datum),
      { symbols },
      ...(values[0] ?? []).map((_, plane) => joined(values.map((both) => both[plane] ?? ""))),
    ];
  });
  const lines = paired(steps);
  const nameAt = (at: number): StepName | undefined => (lines[at]?.[0] ?? lines[at]?.[1])?.name;
  const found = lines.flatMap((pair, at): Content[][] => {
    const name = nameAt(at);
    if (!name) return [];
    const isForLoad = name === "effectiveLengthFactor" && nameAt(at - 1) === "rigidity";
    const text = t(isForLoad ? TEXTS.factorForLoad : STEP_TITLES[name]);
    const clause = distinct(pair.map((step) => step?.clause)).join("; ");
    return [[{ text, clause }, { equation: formulasOf(pair) }, ...valuesOf(pair)]];
  });
  const planes = (hasBoth ? ["h", "b"] : ["h"]).map((side) => t(TEXTS.planeOf, { side }));
  return {
    kind: "table",
    header: [t(TEXTS.slenderness), "", ...planes],
    widths: hasBoth ? [40, 31, 14.5, 14.5] : [42, 38, 20],
    numeric: [2, 3],
    isDense: true,
    rows: [...given, ...found],
  };
}

/** `3 kN` and `4 kN` as `3; 4 kN`. */
function joined(values: readonly string[]): string {
  if (values.every((value) => value === values[0] && value === "—")) return "—";
  return values.map((value, at) => (at < values.length - 1 ? value.replace(/ .*/, "") : value)).join("; ");
}

/** Of the demands that the section was checked under, only the one that governs. A refusal ends in its own step. */
export function strengthSteps(worked: readonly Step[], isRefused: boolean): Step[] {
  const main = worked.filter(({ name }) => OF_STRENGTH.has(name));
  const ratios = main.filter(({ name, result }) => name === "demandRatio" && typeof result === "number");
  const worst = ratios.reduce<Step | undefined>(
    (a, b) => (a && Number(a.result) >= Number(b.result) ? a : b),
    undefined,
  );
  const [from, to, end] = [ratios[ratios.findIndex((one) => one === worst) - 1], worst, ratios.at(-1)].map(
    (step) => (step ? main.indexOf(step) : -1),
  ) as [number, number, number];
  const kept = main.filter(({ name }, at) => name === "maxAxialLoad" || (at > from && at <= to) || at > end);
  const last = worked.at(-1);
  return isRefused && last && !kept.includes(last) ? [...kept, last] : kept;
}
