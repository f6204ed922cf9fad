// The drawing of a case's section.
import type { Account } from "../../functions/boundary/define";
import type { StatedSection } from "../../functions/catalogue/sections/section-text";
import type { Translate } from "../../functions/message";
import type { Section } from "../../src/sections/section";
import type { Case } from "../audit/evaluated-call";
import { sectionState } from "../codes/section-state";
import { scaleToFit, sectionDrawing, type NeutralAxis } from "../drawing/section-drawing";
import { sizeText } from "../drawing/size-text";
import { checkedColumn } from "./checked-column";
import type { Part } from "./document";

/** In points. */
const [MAX_BREADTH, MAX_DEPTH] = [300, 120];

function drawn(section: Section, caption: string, axis?: NeutralAxis): Part {
  const drawing = sectionDrawing(section, scaleToFit(section, MAX_BREADTH, MAX_DEPTH), axis);
  return { kind: "drawing", drawing, caption };
}

/** A checked column's section has its neutral axis. Any other function's `seccion` is drawn plain. */
export function drawingsOf(found: Case, account: Account, t: Translate): Part[] {
  const checked = checkedColumn(found, account);
  if (checked?.column?.section) {
    const { section, caption, axis } = sectionState(
      checked.checks,
      checked.column.section,
      checked.result,
      t,
    );
    return [drawn(section, caption, axis)];
  }
  const stated = account.inputs.find(({ name }) => name === "seccion")?.value as StatedSection | undefined;
  return stated ? [drawn(stated.section, sizeText(stated.section, stated.units))] : [];
}
