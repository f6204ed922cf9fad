// A checked column's section at its strength: under the row's load, bent the way of the demand that governs.
import { formatQuantity } from "../../functions/boundary/units";
import type { ColumnTable } from "../../functions/catalogue/codes/column-table";
import { concreteCode } from "../../functions/catalogue/shared-arguments";
import type { Translate } from "../../functions/message";
import type { ColumnResult } from "../../src/codes/column/check";
import { rotatingAxis } from "../../src/codes/strength/biaxial";
import { CodeSection } from "../../src/codes/strength/code-section";
import { checkSection, type Verdict } from "../../src/codes/strength/demand";
import { attempt, NoAnswer } from "../../src/no-answer";
import type { ReinforcedSection } from "../../src/sections/section";
import { isSymmetric, isSymmetricAcross, placesBars } from "../../src/sections/shapes";
import type { NeutralAxis } from "../drawing/section-drawing";
import { sizeText } from "../drawing/size-text";
import { TEXTS } from "./texts";

export interface SectionState {
  readonly section: ReinforcedSection;
  /** Absent where the section has no strength in that direction under that load, and where nothing bends it. */
  readonly axis: NeutralAxis | undefined;
  readonly caption: string;
}

/** The section as the verdict took it: two layers bent about both axes have their bars in the weaker placement. */
export function codedAsChecked(
  { code, settings }: ColumnTable,
  section: ReinforcedSection,
  Pu: number,
  { moment, momentY }: Verdict,
): CodeSection {
  const coded = (inCorners: boolean): CodeSection =>
    new CodeSection(section, concreteCode(code).strength, settings.printing, true, inCorners);
  if (placesBars(section) || moment === 0 || momentY === 0) return coded(false);
  const ratio = (inCorners: boolean): number =>
    checkSection(coded(inCorners), { P: Pu, moments: [[moment, ""]], My: [momentY, ""] }, settings).ratio;
  return coded(ratio(true) > ratio(false));
}

function neutralAxis(
  coded: CodeSection,
  Pu: number,
  verdict: Verdict,
): (NeutralAxis & { c: number }) | undefined {
  const { moment, momentY, remarks } = verdict;
  if ((moment === 0 && momentY === 0) || remarks.some(([name]) => name === "offCentre")) return undefined;
  const strength = attempt(() => rotatingAxis(coded, Pu, moment, momentY));
  if (strength instanceof NoAnswer) return undefined;
  // Where a section is its own mirror image, the strength may be that of the mirrored demand.
  const { section, outline } = coded;
  const { sin, cos } = strength.direction;
  const direction = {
    sin: isSymmetricAcross(section) && strength.Mny * momentY < 0 ? -sin : sin,
    cos: isSymmetric(section) && strength.Mn * moment < 0 ? -cos : cos,
  };
  return { direction, level: outline.top(direction) - strength.c, c: strength.c };
}

export function sectionState(
  checks: ColumnTable,
  section: ReinforcedSection,
  result: ColumnResult | undefined,
  t: Translate,
): SectionState {
  const { units } = checks;
  const size = `${sizeText(section, units)}.`;
  const layers = placesBars(section) ? [] : [t(TEXTS.layersAsPlates)];
  if (!result?.verdict) return { section, axis: undefined, caption: [size, ...layers].join(" ") };

  const { Pu, verdict } = result;
  const coded = codedAsChecked(checks, section, Pu, verdict);
  const axis = neutralAxis(coded, Pu, verdict);
  const load = formatQuantity([Pu, "force"], units, 4);
  const state = (): string => {
    if (!axis) return t(TEXTS.noNeutralAxis, { load });
    if (axis.c >= coded.outline.depth(axis.direction)) return t(TEXTS.allCompressed, { load });
    const { sin, cos } = axis.direction;
    const angle = ((Math.atan2(Math.abs(sin), Math.abs(cos)) * 180) / Math.PI).toFixed(1);
    return t(TEXTS.neutralAxis, { load, angle, depth: formatQuantity([axis.c, "size"], units, 4) });
  };
  return { section, axis, caption: [size, state(), ...layers].join(" ") };
}
