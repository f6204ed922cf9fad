// FORM's result as a table: the three indices on the margin's row, and then each variable's share.
import type { Dimension } from "../../../src/quantity";
import { limitStateOf, type Margin } from "../../../src/reliability/experiment";
import { designPoints } from "../../../src/reliability/form";
import {
  traceDesignPoint,
  traceSampledIndex,
  traceShare,
  type VariableName,
} from "../../../src/reliability/form-steps";
import { sampledIndex, type SampledIndex } from "../../../src/reliability/importance";
import type { Stream } from "../../../src/reliability/random";
import { valuesAt } from "../../../src/reliability/variables";
import { chosenRow } from "../../audit/row";
import type { Context, TableResult } from "../../boundary/define";
import { formatNumber } from "../../boundary/numbers";
import { STATUS } from "../../texts/status";
import type { Simulating } from "../../pool/drive";
import { simulate } from "../../pool/run";

export const FORM_HEADERS = [
  "variable", "distribucion", "media", "desv", "punto", "alfa", "participacion",
  "beta_cornell", "beta_form", "beta_muestreo", "error_muestreo", "estado", "nota",
] as const; // prettier-ignore

const MARGIN = "margen";

/** In β. Beyond it and three standard errors, FORM's plane is not a fair picture of the surface. */
const AGREEMENT = 0.1;

export const FORM_NOTES = {
  es: `Da ${FORM_HEADERS.join(", ")}. La primera fila, "${MARGIN}", trae los tres índices, y su estado es "${STATUS.agrees}" si FORM queda a menos de ${AGREEMENT} más tres errores estándar del muestreo por importancia; si no, "${STATUS.differs}". Sigue cada variable con su valor en el punto de diseño y su participación, alfa².`,
  en: `It gives ${FORM_HEADERS.join(", ")}. The first row, "${MARGIN}", has the three indices, and its estado is "${STATUS.agrees}" when FORM is within ${AGREEMENT} plus three standard errors of importance sampling; otherwise "${STATUS.differs}". Each variable follows, with its value at the design point and its share, alfa².`,
};

export interface FormProblem {
  readonly margin: Margin;
  readonly names: readonly (VariableName & { readonly label: string | number })[];
  readonly dimension: Dimension;
  readonly cornell: number;
  readonly stream: Stream;
  readonly count: number;
}

function verdict(β: number, sampled: SampledIndex | undefined): [status: string, note: string] {
  // The standard error itself is not to be trusted when it rests on a handful of failures.
  if (!sampled || sampled.error > AGREEMENT)
    return [STATUS.unchecked, "Hacen falta más muestras para comprobar FORM."];
  if (Math.abs(β - sampled.β) <= AGREEMENT + 3 * sampled.error) return [STATUS.agrees, ""];
  return [STATUS.differs, "La superficie de falla no es plana: use beta_muestreo."];
}

export function* formTable(problem: FormProblem, { units, trace, row }: Context): Simulating<TableResult> {
  const { margin, names, stream, count } = problem;
  const at = row === undefined ? 0 : chosenRow(row, [MARGIN, ...names.map(({ label }) => label)]);
  const limit = limitStateOf(margin);
  const points = yield* designPoints(limit, true);
  const [point, second] = points;
  const simulation = yield* simulate({ kind: "failure", margin, points, stream, count, classes: 1 });
  const sampled = sampledIndex(simulation, point);
  if (trace) {
    if (sampled && at === 0) traceSampledIndex(sampled, trace);
    traceDesignPoint(limit, point, names, problem.dimension, trace);
    if (at > 0) traceShare(point, at - 1, names[at - 1]?.symbol ?? "", trace);
  }

  const [status, note] = verdict(point.β, sampled);
  const notes = [
    note,
    second
      ? `Hay otro punto de diseño, con β = ${formatNumber(second.β, 3)}; el muestreo los cubre todos.`
      : "",
    simulation.impossible > 0 ? `${simulation.impossible} muestras imposibles, con peso 0.` : "",
  ];
  const indices = [problem.cornell, point.β, sampled?.β ?? "", sampled?.error ?? ""];
  const x = valuesAt(limit.variables, point.u);
  const rows = limit.variables.map(({ distribution, mean, deviation }, i) => {
    const { label = "", dimension = "none" } = names[i] ?? {};
    const α = point.α[i] ?? NaN;
    const values = [mean, deviation, x[i] ?? NaN].map((value) => value / units[dimension].scale);
    return [label, distribution, ...values, α, α ** 2, "", "", "", "", STATUS.computed, ""];
  });
  return {
    table: [
      FORM_HEADERS,
      [MARGIN, "", "", "", "", "", "", ...indices, status, notes.filter(Boolean).join(" ")],
      ...rows,
    ],
    governing: at === 0 ? point.β : (point.α[at - 1] ?? NaN) ** 2,
  };
}
