import { analyseUnder, sharedStructure } from "../../../src/frames/analysis";
import { emptyEnvelope, widen } from "../../../src/frames/envelope";
import { combine } from "../../../src/frames/load-cases";
import type { Solution } from "../../../src/frames/solution";
import {
  STIFFNESS_METHOD,
  traceCombination,
  traceConvergence,
  traceMember,
} from "../../../src/frames/steps/elastic";
import { item } from "../../../src/numerics/lists";
import type { Work } from "../../../src/numerics/work";
import { longTableFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { combinationList, inCombination } from "./combination";
import { CANTILEVER } from "./examples";
import { desplome, effortFor, orden } from "./options";
import { readModel } from "./read";
import { cellOf, inRows, rowToExplain } from "./result-rows";
import { ELASTIC_FRAME } from "./tables";

const HEADERS = ["barra", "Nmax", "Nmin", "Vmax", "Mi_max", "Mi_min", "Mj_max", "Mj_min", "Mmax", "N_con_Mmax", "comb_Nmax", "comb_Nmin", "comb_Vmax", "comb_Mmax"]; // prettier-ignore

const EXAMPLE_LOADS = [["nudo", "Fx", "Fy", "caso"], [2, 0, -100, "D"], [2, 1, 0, "W"]]; // prettier-ignore

export const MARCO_ENVOLVENTE = longTableFunction({
  name: "MARCO_ENVOLVENTE",
  group: "frame",
  summary: {
    es: "Envolvente de las fuerzas en las barras de un marco plano, sobre varias combinaciones de carga.",
    en: "Envelope of the member forces of a plane frame, over several load combinations.",
  },
  notes: {
    es: `Da ${HEADERS.join(", ")}, con los signos de MARCO_FUERZAS. Cada combinación se resuelve por separado, y si una es inestable da #N/A. Los extremos no son simultáneos: para revisar columnas use MARCO_COLUMNAS con varias combinaciones.`,
    en: `It gives ${HEADERS.join(", ")}, with the signs of MARCO_FUERZAS. Each combination is solved by itself, and if one is unstable it gives #N/A. The extremes do not act together: to check columns use MARCO_COLUMNAS with several combinations.`,
  },
  clause: STIFFNESS_METHOD,
  parameters: {
    ...ELASTIC_FRAME,
    combinaciones: combinationList({
      es: 'Un rango con una combinación por celda, o un texto como "1.4D | 1.2D+1.6L". La w de barras sin caso y los dx, dy entran con factor 1.',
      en: 'A range with a combination in each cell, or a text such as "1.4D | 1.2D+1.6L". A w of barras with no caso, and dx and dy, enter with a factor of 1.',
    }),
    opciones: options({ orden, desplome }),
  },
  example: { args: [CANTILEVER[0], CANTILEVER[1], EXAMPLE_LOADS, "1.4D | D+W"], gives: 469 },
  *compute(values, context) {
    const model = readModel(values, values.opciones.desplome);
    const combinations = values.combinaciones.map((text) => model.combinationOf(text));
    const structure = sharedStructure(model.cased, effortFor(context));
    const solve = (index: number): Work<Solution> => {
      const combination = item(combinations, index);
      const frame = combine(model.cased, combination);
      return inCombination(combination, analyseUnder(structure, frame, values.opciones.orden));
    };
    const { members } = model.cased.frame;
    const envelopes = members.map(emptyEnvelope);
    for (const index of combinations.keys()) widen(envelopes, yield* solve(index), index);

    const table = inRows(HEADERS, model.memberRows, (member) => {
      const { N, V, Mi, Mj, M, withM } = item(envelopes, member);
      return [
        item(members, member).id,
        ...[N.most, N.least, V.most, Mi.most, Mi.least, Mj.most, Mj.least, M.most].map(({ value }) => value),
        withM.N,
        ...[N.most, N.least, V.most, M.most].map(({ combination }) => item(combinations, combination).name),
      ];
    });
    if (!context.trace) return { table, governing: "" };

    const row = rowToExplain(table, "Mmax", context);
    const member = model.memberRows[row] ?? 0;
    const { combination } = item(envelopes, member).M.most;
    const solution = yield* solve(combination);
    traceCombination(item(combinations, combination), context.trace);
    traceConvergence(solution, context.trace);
    traceMember(solution, member, context.trace);
    return { table, governing: cellOf(table, row, "Mmax") };
  },
});
