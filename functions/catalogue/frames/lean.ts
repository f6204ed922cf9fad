import { leanStudy, type LeanCase } from "../../../src/frames/lean-study";
import { recorder } from "../../../src/frames/steps/recorder";
import { NoAnswer } from "../../../src/no-answer";
import { item } from "../../../src/numerics/lists";
import { longTableFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { withDefault } from "../../boundary/parameter";
import { between, quantity } from "../../boundary/quantities";
import { OUTCOME_WORDS } from "../../texts/results";
import { STATUS } from "../../texts/status";
import { wholeNumber } from "../shared-arguments";
import { PORTAL } from "./examples";
import { combinacion, effortFor, nudo } from "./options";
import { readFrame } from "./read";
import { refusalCells, rowToExplain, type Row } from "./result-rows";
import { PLASTIC_FRAME } from "./tables";

const clause = "Carga máxima de marcos de acero, tablas 1 a 3";

const HEADERS = ["ensayo", "orden", "desplome", "inicial", "desplazamiento", "total", "factor", "carga", "rel_orden1", "rel_aplomo", "estado", "nota"]; // prettier-ignore

/** What a trial compares: the collapse factor, or in service the sway. */
function measureOf({ result }: LeanCase): number | undefined {
  return result instanceof NoAnswer ? undefined : (result.collapse?.factor ?? result.sway);
}

/** The plumb frame of the same trial, in first and in second order. */
function basesOf(each: LeanCase, cases: readonly LeanCase[]): (number | undefined)[] {
  // Under vertical loads alone the plumb frame barely sways, and a ratio to that says nothing.
  if (each.trial === "serviceVertical") return [undefined, undefined];
  const [first, second] = cases.filter(({ trial }) => trial === each.trial).map(measureOf);
  return [first, each.order === 2 ? second : undefined];
}

function rowOf(each: LeanCase, cases: readonly LeanCase[]): Row {
  const { trial, order, lean, initial, result } = each;
  const head = [OUTCOME_WORDS[trial], order, lean, initial];
  if (result instanceof NoAnswer) return [...head, "", "", "", "", "", "", ...refusalCells(result)];
  const { sway, collapse } = result;
  const ratios = basesOf(each, cases).map((base) => (base ? (collapse?.factor ?? sway) / base : ""));
  return [
    ...head,
    sway,
    initial + sway,
    collapse?.factor ?? "",
    collapse?.load ?? "",
    ...ratios,
    STATUS.computed,
    "",
  ];
}

export const MARCO_DESPLOMES = longTableFunction({
  name: "MARCO_DESPLOMES",
  group: "steel",
  summary: {
    es: "Estudio del desplome inicial: carga de colapso y desplazamiento de servicio para varios Δ/h.",
    en: "Study of initial lean: collapse load and sway in service for several Δ/h.",
  },
  notes: {
    es: `Da ${HEADERS.join(", ")}. Lleva al colapso la carga vertical y luego la horizontal, con la otra constante, y analiza tres casos de servicio. Las dos relaciones comparan con el marco a plomo en primer y segundo orden. El desplome sigue a la carga horizontal.`,
    en: `It gives ${HEADERS.join(", ")}. It raises the vertical load to collapse and then the horizontal, with the other held, and analyses three service cases. The two ratios compare with the plumb frame in first and second order. The lean follows the horizontal load.`,
  },
  clause,
  parameters: {
    ...PLASTIC_FRAME,
    opciones: options({
      paso: withDefault(
        quantity("none", between(0.0001, 0.01), { es: "Incremento de Δ/h.", en: "Step in Δ/h." }),
        0.004,
      ),
      pasos: withDefault(wholeNumber(1, 10, { es: "Número de desplomes.", en: "Number of leans." }), 4),
      nudo,
      combinacion,
    }),
  },
  example: { args: [...PORTAL, "pasos=1"], gives: 2 },
  *compute(values, context) {
    const { paso, pasos, nudo } = values.opciones;
    const input = readFrame(values, values.opciones, context.trace);
    const leans = Array.from({ length: pasos }, (_, step) => Number(((step + 1) * paso).toPrecision(12)));
    const node = nudo === undefined ? undefined : input.nodeNamed(nudo, "nudo");
    const cases = yield* leanStudy(input.frame, leans, effortFor(context), node);
    const table = [HEADERS, ...cases.map((each) => rowOf(each, cases))];
    if (!context.trace) return { table, governing: "" };

    const reference = cases.findIndex(({ trial }) => trial === "risingHorizontal");
    const each = item(cases, context.row === undefined ? reference : rowToExplain(table, "ensayo", context));
    const note = recorder(context.trace, `${clause}: ${OUTCOME_WORDS[each.trial]}`);
    note("analysisOrder", "orden", each.order);
    note("initialLean", "Δ/h", each.lean);
    note("initialSway", "Δ0", each.initial);
    if (each.result instanceof NoAnswer) throw each.result;
    const { sway, collapse } = each.result;
    note("nodeDisplacement", "ux", sway);
    const total = note("totalSway", "Δ", each.initial + sway, "{Δ0} + {ux}");
    return { table, governing: collapse ? note("collapseFactor", "λu", collapse.factor) : total };
  },
});
