import { extentOf, type Frame } from "../../../src/frames/model";
import { THESIS_STUDY } from "../../../src/frames/storeys/exact";
import type { Storey } from "../../../src/frames/storeys/layout";
import {
  bySimplifiedCriterion,
  indexOf,
  storeyRestraint,
  summarise,
  swayByCode,
  traceStorey,
} from "../../../src/frames/storeys/summary";
import { attempt, NoAnswer } from "../../../src/no-answer";
import { atMost } from "../../../src/numerics/compare";
import { item } from "../../../src/numerics/lists";
import { badInput, quoted, type Literal } from "../../boundary/cells";
import { longTableFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { table } from "../../tables/table";
import { OUTCOME_WORDS } from "../../texts/results";
import { STATUS } from "../../texts/status";
import { behaviourFactor, inapplicable, storeyCode } from "../shared-arguments";
import { CANTILEVER } from "./examples";
import { combinacion, desplome, effortFor } from "./options";
import { readFrame } from "./read";
import { cellOf, refusalCells, rowToExplain, type Row } from "./result-rows";
import { cargas, MEMBER_COLUMNS, membersHelp, nudos, SIZE_COLUMNS } from "./tables";

/** As the functions that take ψ read it. NaN stands for none. */
export function psiCell(psi: number): Literal {
  return psi === Infinity ? "articulado" : Number.isNaN(psi) ? "" : psi;
}

/** A depth in centimetres beside coordinates in metres would make every column look stocky. */
export function requireSoundDepths(frame: Frame, storeys: readonly Storey[]): void {
  for (const { members, L } of storeys.flatMap(({ columns }) => columns)) {
    const deep = members.map((member) => item(frame.members, member)).find(({ depth = 0 }) => depth > L);
    if (!deep) continue;
    const [id, depth, height] = [deep.id, deep.depth ?? 0, L].map(quoted);
    throw badInput({
      es: `En barras, barra ${id}: h = ${depth} es mayor que la altura de su columna, ${height}. Va en la unidad de x.`,
      en: `In barras, barra ${id}: h = ${depth} is more than the height of its column, ${height}. It takes the unit of x.`,
    });
  }
}

const HEADERS = ["id", "h", "P", "V", "deriva", "indice", "psiA", "psiB", "k", "clase", "delta_exacto", "delta_deriva", "delta_norma", "delta_simple", "estado", "nota"]; // prettier-ignore

const NOTIONAL = "Sus cargas no le dan cortante: V y deriva son los de una fuerza unitaria en cada piso.";
const UNSAFE = "El criterio simplificado queda por debajo del análisis de segundo orden.";
const DEPTH_ASSUMED = "Sin la columna h, el peralte se tomó como √(12·I/A).";

export const MARCO_ENTREPISOS = longTableFunction({
  name: "MARCO_ENTREPISOS",
  group: "frame",
  summary: {
    es: "Tabla de entrepisos de un marco: índice de estabilidad, ψ, k, y δ exacto, por norma y simplificado.",
    en: "Storey table of a frame: stability index, ψ, k, and δ by analysis, by code and by the simplified criterion.",
  },
  notes: {
    es: `Da ${HEADERS.join(", ")}, de abajo arriba. V y deriva son de primer orden, bajo las cargas horizontales. delta_exacto compara el mayor momento de las columnas en segundo y primer orden; delta_deriva, la deriva, y es el comparable con delta_norma. estado es el de la norma.`,
    en: `It gives ${HEADERS.join(", ")}, from the ground up. V and deriva are in first order, under the horizontal loads. delta_exacto compares the largest column moment in second and first order; delta_deriva compares the drift, and is the one to set beside delta_norma. estado is the code's.`,
  },
  clause: THESIS_STUDY,
  parameters: {
    nudos,
    barras: table({ ...MEMBER_COLUMNS, h: SIZE_COLUMNS.h }, membersHelp("w, liberacion, h")),
    cargas,
    norma: storeyCode,
    opciones: options({ desplome, factor: behaviourFactor, combinacion }),
  },
  example: { args: [...CANTILEVER, "ACI-318-19"], gives: 1.396 },
  *compute(values, context) {
    const rules = values.norma.storey;
    if (values.opciones.factor !== undefined && !rules.usesFactor) throw inapplicable("factor");
    const { factor = 1 } = values.opciones;
    const { frame } = readFrame(values, values.opciones, context.trace);
    const extent = extentOf(frame.nodes);
    const summary = yield* summarise(frame, effortFor(context));
    requireSoundDepths(
      frame,
      summary.storeys.map(({ storey }) => storey),
    );

    const rows = summary.storeys.map(({ storey, stiffness, exact: { delta }, driftRatio = "" }): Row => {
      const { psiA, psiB, k = "" } = storeyRestraint(storey);
      const simple = bySimplifiedCriterion(frame, extent, storey);
      const sway =
        stiffness instanceof NoAnswer ? stiffness : attempt(() => swayByCode(stiffness, rules, factor));
      const [status, reason] =
        sway instanceof NoAnswer ? refusalCells(sway) : [sway.sways ? STATUS.sway : STATUS.nonSway, ""];
      const lacksDepth = storey.columns.some(({ members }) =>
        members.some((member) => !item(frame.members, member).depth),
      );
      const notes = [
        reason,
        !(stiffness instanceof NoAnswer) && stiffness.isNotional && NOTIONAL,
        simple.delta instanceof NoAnswer
          ? refusalCells(simple.delta)[1]
          : !atMost(delta ?? 0, simple.delta) && UNSAFE,
        lacksDepth && DEPTH_ASSUMED,
      ];
      return [
        storey.id,
        ...(stiffness instanceof NoAnswer
          ? ["", "", "", "", ""]
          : [stiffness.h, stiffness.P, stiffness.V, stiffness.drift, indexOf(stiffness, factor)]),
        ...[psiCell(psiA), psiCell(psiB), k, OUTCOME_WORDS[simple.frameClass], delta ?? "", driftRatio],
        sway instanceof NoAnswer ? "" : sway.δs,
        simple.delta instanceof NoAnswer ? "" : simple.delta,
        status,
        notes.filter(Boolean).join(" "),
      ];
    });
    const result = [HEADERS, ...rows];
    if (!context.trace) return { table: result, governing: "" };
    const row = rowToExplain(result, "delta_exacto", context);
    traceStorey(summary, item(summary.storeys, row), rules, factor, context.trace);
    return { table: result, governing: cellOf(result, row, "delta_exacto") };
  },
});
