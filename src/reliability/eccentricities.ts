// The four points of the interaction diagram at which the study looks.
import type { Printing } from "../codes/printing";
import { NoAnswer } from "../no-answer";
import type { ReinforcedSection } from "../sections/section";
import type { Trace } from "../trace";
import { study } from "./clauses";
import { balancedEccentricity } from "./design-strength";

export type Zone = "compression" | "balanced" | "intermediate" | "bending";

/** The study's figures give pure compression as e = 0.01. At exactly 0 a magnifier has nothing to magnify. */
const NEARLY_CENTRED = 0.01;

/** The study says only that the point lies between the balanced one and pure bending. */
const PAST_BALANCE = 2;

export function eccentricityOf(
  given: Zone | number,
  section: ReinforcedSection,
  printing: Printing,
  trace?: Trace,
): number {
  if (typeof given === "number") return given;
  const step = { name: "zoneEccentricity", symbol: "e", clause: study("8.1.2") } as const;
  if (given === "bending") return Infinity;
  if (given === "compression") {
    const e = NEARLY_CENTRED * section.h;
    trace?.({
      ...step,
      formula: `${NEARLY_CENTRED}·{h}`,
      values: { h: [section.h, "size"] },
      result: [e, "length"],
    });
    return e;
  }
  const eb = balancedEccentricity(section, printing);
  if (eb === Infinity) throw new NoAnswer("noBalancedLoad");
  const times = given === "balanced" ? 1 : PAST_BALANCE;
  trace?.({
    ...step,
    formula: `${times}·{eb}`,
    values: { eb: [eb, "length"] },
    result: [times * eb, "length"],
  });
  return times * eb;
}
