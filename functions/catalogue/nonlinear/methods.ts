import { checkColumn, ledgersOf } from "../../../src/codes/column/check";
import { Ledger } from "../../../src/ledger";
import { NoAnswer } from "../../../src/no-answer";
import { codeStrength, type CodeCase } from "../../../src/nonlinear/code-strength";
import type { Bound, LoadedColumn, Mode } from "../../../src/nonlinear/column";
import { columnStrength, smallestMoment } from "../../../src/nonlinear/strength";
import type { Trace } from "../../../src/trace";
import { chosenRow } from "../../audit/row";
import type { Result } from "../../boundary/cells";
import { tableFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { withDefault } from "../../boundary/parameter";
import { explainReason } from "../../boundary/reasons";
import { OUTCOME_WORDS } from "../../texts/results";
import { STATUS } from "../../texts/status";
import { reinforced, traceColumn } from "../codes/read-column";
import { seccion } from "../sections/section-text";
import { norma, sustainedRatio } from "../shared-arguments";
import { COLUMN_OPTIONS, columnOf, ea, EXAMPLE_SECTION, Le, N } from "./column";

const HEADERS = ["metodo", "M1", "M1_min", "M", "razon", "modo", "estado", "nota"];

interface Strength {
  readonly M1: number;
  readonly smallest: number;
  readonly M: number;
  readonly mode?: Mode;
  readonly bound?: Bound | undefined;
}

function nonlinear(column: LoadedColumn, trace?: Trace): Strength {
  const range = columnStrength(column, trace);
  const { largest, state, mode, bound } = range;
  return { M1: largest, smallest: smallestMoment(range), M: state.M, mode, bound };
}

function byCode(column: LoadedColumn, rules: CodeCase, trace?: Trace): Strength {
  const found = codeStrength({ ...column, section: reinforced(column.section) }, rules);
  if (trace) {
    // The code's check ends in the design strength, so for the nominal one its steps stop at Mc.
    let isPast = false;
    const ledgers = ledgersOf(
      new Ledger((step) => {
        if (!isPast) trace(step);
        isPast ||= !rules.factored && step.symbol === "Mc";
      }),
    );
    traceColumn(found.column, ledgers);
    checkColumn(rules.code, found.column, found.settings, ledgers);
    const { clause } = rules.code.strength;
    if (!rules.factored)
      trace({ name: "codeSectionMoment", symbol: "Mn", result: [found.MR, "moment"], clause });
    trace({ name: "firstOrderMoment", symbol: "M1,max", result: [found.largest, "moment"], clause });
  }
  return { M1: found.largest, smallest: found.smallest, M: found.Mc };
}

export const COLUMNA_METODOS = tableFunction({
  name: "COLUMNA_METODOS",
  group: "column",
  summary: {
    es: "Mayor momento de primer orden de una columna esbelta por cada método no lineal y por el amplificador de la norma.",
    en: "A slender column's largest first-order moment by each nonlinear method and by the code's magnifier.",
  },
  notes: {
    es: `Da las columnas ${HEADERS.join(", ")}, con las filas seccion, modelo, mirza, general, norma nominal y norma de diseño. razon es M1 entre el del método general. Las filas de la norma usan su bloque de esfuerzos y su momento mínimo, no ea ni las curvas de las opciones, y siempre amplifican.`,
    en: `It gives the columns ${HEADERS.join(", ")}, with the rows seccion, modelo, mirza, general, norma nominal and norma de diseño. razon is M1 over that of the general method. The code's rows use its stress block and its minimum moment, not ea or the options' curves, and always magnify.`,
  },
  clause: "Método de las directrices; Mirza y MacGregor (1989); EN 1992-1-1 5.8.6",
  parameters: {
    seccion,
    N,
    Le,
    norma,
    ea,
    opciones: options({ ...COLUMN_OPTIONS, betad: withDefault(sustainedRatio, 0) }),
  },
  example: { args: [EXAMPLE_SECTION, 104.04, 5, "ACI-318-19", 0], gives: 30.38 },
  compute(values, { units, trace, row }) {
    const column = columnOf(values);
    const { betad: βd } = values.opciones;
    const rules = { code: values.norma, printing: units.printing, βd };
    const methods: readonly (readonly [name: string, solve: (steps?: Trace) => Strength, note: string])[] = [
      ["seccion", (steps) => nonlinear({ ...column, Le: 0, ea: 0, ratio: 1 }, steps), "Sin esbeltez ni ea."],
      ["modelo", (steps) => nonlinear({ ...column, method: "model" }, steps), "Curvatura senoidal."],
      ["mirza", (steps) => nonlinear({ ...column, method: "mirza" }, steps), "Curvatura parabólica."],
      [
        "general",
        (steps) => nonlinear({ ...column, method: "general" }, steps),
        "Deformada real, con ea como flecha inicial.",
      ],
      [
        "norma nominal",
        (steps) => byCode(column, { ...rules, factored: false }, steps),
        `Amplificador con betad = ${βd}; sección sin factores de resistencia.`,
      ],
      [
        "norma de diseño",
        (steps) => byCode(column, { ...rules, factored: true }, steps),
        `Amplificador con betad = ${βd}; sección con sus factores, y N como Pu.`,
      ],
    ];
    const names = methods.map(([name]) => name);
    const { scale } = units.moment;
    if (trace) {
      const solve = methods[chosenRow(row ?? "general", names)]?.[1];
      return { table: [], governing: solve ? solve(trace).M1 / scale : "" };
    }

    const results = methods.map(([, solve]) => {
      try {
        return solve();
      } catch (error) {
        if (error instanceof NoAnswer) return error;
        throw error;
      }
    });
    const general = results[names.indexOf("general")];
    const reference = general instanceof NoAnswer ? 0 : (general?.M1 ?? 0);
    const rows = results.map((result, i): Result[] => {
      const [name = "", , note = ""] = methods[i] ?? [];
      if (result instanceof NoAnswer)
        return [name, "", "", "", "", "", STATUS.noResult, explainReason(result, units).es];
      const { M1, smallest, M, mode, bound } = result;
      const limit = bound ? ` Límite que rige: ${OUTCOME_WORDS[bound]}.` : "";
      const warning = smallest > 0 ? " No resiste momentos menores que M1_min." : "";
      const figures = [M1 / scale, smallest / scale, M / scale, reference > 0 ? M1 / reference : ""];
      return [name, ...figures, mode ? OUTCOME_WORDS[mode] : "", STATUS.computed, note + limit + warning];
    });
    return { table: [HEADERS, ...rows], governing: "" };
  },
});
