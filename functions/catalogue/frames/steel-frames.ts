// The storey methods that work on a whole frame.
import { analyse } from "../../../src/frames/analysis";
import { compareMethods, type Method, type Question } from "../../../src/frames/steel/comparison";
import { iteratePDelta, ITERATIVE } from "../../../src/frames/steel/first-order-devices";
import { recorder } from "../../../src/frames/steps/recorder";
import { layoutOf } from "../../../src/frames/storeys/layout";
import { carriedBy, columnDrift, driftOf } from "../../../src/frames/storeys/measures";
import { NoAnswer } from "../../../src/no-answer";
import { item } from "../../../src/numerics/lists";
import { longTableFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { withDefault } from "../../boundary/parameter";
import { between, quantity } from "../../boundary/quantities";
import { OUTCOME_WORDS } from "../../texts/results";
import { STATUS } from "../../texts/status";
import { CANTILEVER } from "./examples";
import { combinacion, desplome, effortFor } from "./options";
import { readFrame } from "./read";
import { refusalCells, rowToExplain, type Row } from "./result-rows";
import { alfa } from "./steel-formulas";
import { ELASTIC_FRAME, PLASTIC_FRAME } from "./tables";

export const MARCO_PDELTA = longTableFunction({
  name: "MARCO_PDELTA",
  group: "steel",
  summary: {
    es: "P-Δ iterativo: repite el análisis de primer orden con los cortantes ficticios λ·ΣP·Δ/h.",
    en: "Iterative P-Δ: repeats the first-order analysis with the fictitious shears λ·ΣP·Δ/h.",
  },
  notes: {
    es: "Da id (entrepiso), deriva1 (de primer orden), deriva, V y H (cortante y fuerza ficticios) y ciclos. No ve la curvatura de las columnas, así que queda algo por debajo del segundo orden exacto.",
    en: "It gives id (storey), deriva1 (in first order), deriva, V and H (fictitious shear and force) and ciclos. It does not see the bowing of the columns, so it falls somewhat short of the exact second order.",
  },
  clause: ITERATIVE,
  parameters: {
    ...ELASTIC_FRAME,
    opciones: options({
      desplome,
      lambda: withDefault(
        quantity("none", between(0.1, 10), {
          es: "Factor de carga λ de los cortantes ficticios.",
          en: "Load factor λ of the fictitious shears.",
        }),
        1,
      ),
      combinacion,
    }),
  },
  example: { args: CANTILEVER, gives: 1.231 },
  *compute(values, context) {
    const { frame } = readFrame(values, values.opciones, context.trace);
    const linear = yield* analyse(frame, 1, effortFor(context));
    const layout = layoutOf(frame);
    const irregular = layout.storeys.find(({ isIrregular }) => isIrregular);
    if (irregular) throw new NoAnswer("irregularStorey", { storey: irregular.id });
    const { solution, shears, cycles, change } = yield* iteratePDelta(linear, layout, values.opciones.lambda);
    const rows = layout.storeys.map((storey, index) => {
      const V = item(shears, index);
      return [
        storey.id,
        driftOf(linear, storey),
        driftOf(solution, storey),
        V,
        V - (shears[index + 1] ?? 0),
        cycles,
      ] as const;
    });
    const table = [["id", "deriva1", "deriva", "V", "H", "ciclos"], ...rows];
    if (!context.trace) return { table, governing: "" };

    const [id, first, drift, V, H] = item(rows, rowToExplain(table, "deriva", context));
    const note = recorder(context.trace, `${ITERATIVE}: entrepiso ${id}`, {
      Vsup: V - H,
      λ: values.opciones.lambda,
    });
    note("storeyDrift", "Δ1", first, "de primer orden");
    note("solverIterations", "ciclos", cycles);
    note("iterationResidual", "δΔ", change, "mayor cambio de una deriva en el último ciclo");
    const terms = item(layout.storeys, id - 1).columns.map((column, index) => {
      const n = index + 1;
      note("barAxial", `P${n}`, carriedBy(linear, column.members, "P"));
      note("storeyDrift", `Δc${n}`, columnDrift(solution, column));
      note("barLength", `h${n}`, column.L);
      return `{P${n}}·{Δc${n}}/{h${n}}`;
    });
    note("fictitiousShear", "V", V, `{λ}·(${terms.join(" + ")})`);
    note("fictitiousForce", "H", H, "{V} − {Vsup}");
    return { table, governing: note("amplifiedDrift", "Δ", drift) };
  },
});

const clause = "Carga máxima de marcos de acero, tablas 4 a 8";
const HEADERS = ["grupo", "metodo", "entrepiso", "valor", "factor", "diferencia", "estado", "nota"];

const FIXED_BASE = "Supone la inflexión a media altura, y así no cuenta con el empotramiento de la base.";

function rowOf({ name: group, base, methods }: Question, { name, estimate, missesFixedBase }: Method): Row {
  const head = [OUTCOME_WORDS[group], OUTCOME_WORDS[name]];
  if (estimate instanceof NoAnswer) return [...head, "", "", "", "", ...refusalCells(estimate)];
  const exact = item(methods, 0).estimate;
  const difference = exact instanceof NoAnswer ? "" : estimate.factor / exact.factor - 1;
  return [
    ...head,
    estimate.storey ?? "",
    estimate.factor * base,
    estimate.factor,
    difference,
    STATUS.computed,
    missesFixedBase ? FIXED_BASE : "",
  ];
}

export const MARCO_METODOS = longTableFunction({
  name: "MARCO_METODOS",
  group: "steel",
  summary: {
    es: "Compara los métodos de entrepiso con la respuesta exacta, para un marco.",
    en: "Compares the storey methods with the exact answer, for one frame.",
  },
  notes: {
    es: `Da ${HEADERS.join(", ")}. Cada grupo abre con el método exacto, y diferencia es relativa a él. valor es la carga total, o el desplazamiento de la azotea en la amplificación. Los grupos inelásticos piden Py y Mp; un método que no describe el marco dice por qué.`,
    en: `It gives ${HEADERS.join(", ")}. Each group opens with the exact method, and diferencia is relative to it. valor is the total load, or the roof's sway for the amplification. The inelastic groups need Py and Mp; a method that does not describe the frame says why.`,
  },
  clause,
  parameters: { ...PLASTIC_FRAME, opciones: options({ desplome, alfa, combinacion }) },
  example: { args: CANTILEVER, gives: 3.068 },
  *compute(values, context) {
    const { frame } = readFrame(values, values.opciones, context.trace);
    const questions = yield* compareMethods(frame, values.opciones.alfa, effortFor(context));
    const pairs = questions.flatMap((question) => question.methods.map((method) => ({ question, method })));
    const table = [HEADERS, ...pairs.map(({ question, method }) => rowOf(question, method))];
    const { trace } = context;
    if (!trace) return { table, governing: "" };

    const { question, method } = item(
      pairs,
      context.row === undefined ? 0 : rowToExplain(table, "grupo", context),
    );
    method.explain?.(trace);
    if (method.estimate instanceof NoAnswer) throw method.estimate;
    const note = recorder(trace, `${clause}: ${OUTCOME_WORDS[question.name]}, ${OUTCOME_WORDS[method.name]}`);
    return { table, governing: note("methodFactor", "factor", method.estimate.factor) };
  },
});
