// The steps of buckling and of collapse.
import type { Trace } from "../../trace";
import type { Critical } from "../buckling";
import type { Collapse } from "../collapse/collapse";
import type { HingeRecord } from "../collapse/history";
import { largestBy } from "../../numerics/lists";
import { recorder } from "./recorder";

export const MODE_COUNT = "det K = 0; conteo de modos de Wittrick y Williams (1971)";
export const PLASTIC_HINGES = "Análisis elastoplástico, rótula por rótula";

export function traceCritical({ factor, above, bars, member }: Critical, trace: Trace): void {
  const note = recorder(trace, MODE_COUNT);
  note("stableFactor", "λ(estable)", factor);
  note("unstableFactor", "λ(inestable)", above);
  note("bracketWidth", "ε", above / factor - 1, "{λ(inestable)} / {λ(estable)} − 1");

  const own = bars.filter(({ element }) => !element.zone && (!member || element.member === member));
  const { element, P, EI, z } = largestBy(own, (bar) => bar.z * bar.element.pieces ** 2);
  const worst = recorder(trace, `${MODE_COUNT}: barra ${element.member.id}`);
  worst("criticalAxial", "P", [P, "force"]);
  worst("barProperty", "EI", [EI, "rigidity"]);
  worst("barLength", "L", [element.L, "length"]);
  const { GAv } = element.member;
  if (GAv !== undefined) worst("barProperty", "GAv", [GAv, "force"]);
  worst("axialParameter", "z", z, `{P}·{L}² / {EI}${GAv === undefined ? "" : " / (1 − {P}/{GAv})"}`);
  note("criticalFactor", "λcr", factor, "{λ(estable)}");
}

export function traceHinge({ formed, place, unloaded }: HingeRecord, number: number, trace: Trace): void {
  const { member, s, M, N } = place;
  const note = recorder(trace, `Rótula ${number}: barra ${member.id}`);
  note("hingePosition", "s", [s, "length"]);
  if (member.Mp < Infinity) note("barProperty", "Mp", [member.Mp, "moment"]);
  if (member.Py < Infinity) {
    note("barProperty", "Py", [member.Py, "force"]);
    note("barAxial", "N", [N, "force"]);
  }
  if (place.sign === 0) note("yieldShare", "N/Py", Math.abs(N) / member.Py, "abs({N}) / {Py}");
  else if (member.Py < Infinity) {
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

const CRITERIA: Readonly<Record<Collapse["mode"], string>> = {
  plasticMechanism: "las rótulas forman un mecanismo, y cada una gira en el sentido de su momento",
  plasticInstability: "con estas rótulas no hay equilibrio estable bajo una carga mayor",
  axialYielding: "las barras que llegan a Py forman un mecanismo",
};

const HANGING =
  "la carga alcanza la del mecanismo de primer orden, y la tensión en las rótulas no cuenta como resistencia";

export function traceCollapse(
  { factor, mode, history, sections, squashed, hangs }: Collapse,
  trace: Trace,
): void {
  history.hinges.forEach((hinge, index) => traceHinge(hinge, index + 1, trace));
  const note = recorder(trace, PLASTIC_HINGES);
  const { member: mostBent, M } = largestBy(sections, (each) => Math.abs(each.M) / each.member.Mp);
  const { id, Mp } = mostBent;
  if (Mp < Infinity) {
    const worst = recorder(trace, `${PLASTIC_HINGES}: barra ${id}`, { M: [M, "moment"], Mp: [Mp, "moment"] });
    worst("largestUsage", "M/Mp", Math.abs(M) / Mp, "abs({M}) / {Mp}");
  }
  if (squashed) {
    const { N, member } = squashed;
    const axial = recorder(trace, `${PLASTIC_HINGES}: barra ${member.id}`, {
      N: [N, "force"],
      Py: [member.Py, "force"],
    });
    axial("yieldShare", "N/Py", Math.abs(N) / member.Py, "abs({N}) / {Py}");
  }
  const formula = hangs ? HANGING : CRITERIA[mode];
  trace({ name: "collapseMode", symbol: "", formula, result: mode, clause: PLASTIC_HINGES });
  note("collapseFactor", "λu", factor);
}
