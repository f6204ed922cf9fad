// The steps of buckling and of collapse.
import type { Trace } from "../../trace";
import type { Critical } from "../buckling";
import type { Collapse } from "../collapse/collapse";
import type { HingeRecord } from "../collapse/history";
import { largestBy, maxOf } from "../lists";
import { peakOf } from "../solver/moment-curve";
import { recorder } from "./recorder";

export const MODE_COUNT = "det K = 0; conteo de modos de Wittrick y Williams (1971)";
export const PLASTIC_HINGES = "Análisis elastoplástico, rótula por rótula";

export function traceCritical({ factor, above, bars, member }: Critical, trace: Trace): void {
  const note = recorder(trace, MODE_COUNT);
  note("stableFactor", "λ(estable)", factor);
  note("unstableFactor", "λ(inestable)", above);
  note("bracketWidth", "ε", above / factor - 1, "{λ(inestable)} / {λ(estable)} − 1");

  const own = member ? bars.filter(({ element }) => element.member === member) : bars;
  const { element, P, EI, z } = largestBy(own, (bar) => bar.z * bar.element.pieces ** 2);
  const worst = recorder(trace, `${MODE_COUNT}: barra ${element.member.id}`);
  worst("criticalAxial", "P", [P, "force"]);
  worst("barProperty", "EI", [EI, "rigidity"]);
  worst("barLength", "L", [element.L, "length"]);
  worst("axialParameter", "z", z, "{P}·{L}² / {EI}");
  note("criticalFactor", "λcr", factor, "{λ(estable)}");
}

export function traceHinge({ formed, place, unloaded }: HingeRecord, number: number, trace: Trace): void {
  const { member, s, M, N } = place;
  const note = recorder(trace, `Rótula ${number}: barra ${member.id}`);
  note("hingePosition", "s", [s, "length"]);
  note("barProperty", "Mp", [member.Mp, "moment"]);
  if (member.Py < Infinity) {
    note("barProperty", "Py", [member.Py, "force"]);
    note("barAxial", "N", [N, "force"]);
    note(
      "reducedPlasticMoment",
      "Mpc",
      [Math.abs(M), "moment"],
      "{Mp}·max(0, min(1, 1.18·(1 − abs({N})/{Py})))",
    );
  }
  if (unloaded) note("hingeUnloads", `λ'${number}`, unloaded.factor);
  note("hingeForms", `λ${number}`, formed.factor);
}

export function traceCollapse({ factor, mode, history, state }: Collapse, trace: Trace): void {
  history.hinges.forEach((hinge, index) => traceHinge(hinge, index + 1, trace));
  const note = recorder(trace, PLASTIC_HINGES);
  const usage = maxOf(state.bars, (bar) => Math.abs(peakOf(bar).M) / bar.element.member.Mp);
  note("largestUsage", "M/Mp", usage);
  trace({ name: "collapseMode", symbol: "", result: mode, clause: PLASTIC_HINGES });
  note("collapseFactor", "λu", factor);
}
