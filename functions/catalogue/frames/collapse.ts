import { structureOf } from "../../../src/frames/analysis";
import { collapse, type Collapse, type Rising } from "../../../src/frames/collapse/collapse";
import { totalLoads, type Frame } from "../../../src/frames/model";
import { PLASTIC_HINGES, traceCollapse, traceHinge } from "../../../src/frames/steps/limits";
import { NoAnswer } from "../../../src/no-answer";
import { item } from "../../../src/numerics/lists";
import type { Work } from "../../../src/numerics/work";
import { badInput } from "../../boundary/cells";
import { choice } from "../../boundary/choices";
import { longTableFunction, type Context } from "../../boundary/define";
import { options } from "../../boundary/options";
import type { Values } from "../../boundary/parameter";
import { explainReason } from "../../boundary/reasons";
import { OUTCOME_WORDS } from "../../texts/results";
import { PORTAL } from "./examples";
import { combinacion, desplome, effortFor, nudo, orden } from "./options";
import { readFrame } from "./read";
import { cellOf, rowToExplain, type Row } from "./result-rows";
import { PLASTIC_FRAME } from "./tables";

const crece = {
  ...choice<Rising>(
    { todas: "all", vertical: "vertical", horizontal: "horizontal" },
    {
      es: "Cargas que crecen; las demás se aplican antes y quedan constantes. Fx es horizontal; Fy, w y M van con las verticales.",
      en: "The loads that rise; the others are applied first and then held. Fx is horizontal; Fy, w and M go with the vertical.",
    },
    { all: "all", todo: "all", verticales: "vertical", horizontales: "horizontal" },
  ),
  fallback: { value: "all" as Rising, shown: "todas" },
};

const parameters = { ...PLASTIC_FRAME, opciones: options({ orden, desplome, crece, nudo, combinacion }) };
const shared = { group: "frame", clause: PLASTIC_HINGES, parameters } as const;
const args = [...PORTAL, "orden=1"];

function* solve(values: Values<typeof parameters>, context: Context): Work<Collapse & { frame: Frame }> {
  const { opciones } = values;
  const input = readFrame(values, opciones, context.trace);
  const { frame } = input;
  if (!frame.members.some(({ Mp }) => Mp < Infinity) && !frame.members.some(({ Py }) => Py < Infinity)) {
    throw badInput(explainReason(new NoAnswer("noPlasticMoments"), context.units));
  }
  const node = opciones.nudo === undefined ? undefined : input.nodeNamed(opciones.nudo, "nudo");
  const structure = structureOf(frame, effortFor(context));
  return { ...(yield* collapse(structure, { order: opciones.orden, rising: opciones.crece, node })), frame };
}

export const MARCO_COLAPSO = longTableFunction({
  ...shared,
  name: "MARCO_COLAPSO",
  summary: {
    es: "Factor de carga de colapso elastoplástico de un marco plano, rótula por rótula.",
    en: "Elastic-plastic collapse load factor of a plane frame, hinge by hinge.",
  },
  notes: {
    es: "Las rótulas se forman en los extremos o dentro del claro, y pueden descargarse. Con Py, Mpc = 1.18·(1 − N/Py)·Mp ≤ Mp; una barra que llega a Py fluye, y el marco sigue. No considera endurecimiento ni pandeo local o lateral.",
    en: "Hinges form at the ends or inside a span, and may unload. With Py, Mpc = 1.18·(1 − N/Py)·Mp ≤ Mp; a member that reaches Py yields, and the frame goes on. It leaves out hardening, and local and lateral buckling.",
  },
  example: { args, gives: 2 },
  *compute(values, context) {
    const result = yield* solve(values, context);
    if (context.trace) traceCollapse(result, context.trace);
    return { table: [[result.factor]], governing: result.factor };
  },
});

const HINGE_HEADERS = ["rotula", "barra", "s", "x", "y", "M", "N", "factor", "desplazamiento", "descarga"];

function hingeTable({ history }: Collapse): Row[] {
  const rows = history.hinges.map(({ formed, place: { member, s, x, y, M, N }, unloaded }, index) => {
    return [index + 1, member.id, s, x, y, M, N, formed.factor, formed.sway, unloaded?.factor ?? ""];
  });
  return [HINGE_HEADERS, ...rows];
}

export const MARCO_ROTULAS = longTableFunction({
  ...shared,
  name: "MARCO_ROTULAS",
  summary: {
    es: "Secuencia de rótulas plásticas de un marco plano hasta el colapso.",
    en: "Sequence of plastic hinges of a plane frame up to collapse.",
  },
  notes: {
    es: `Da ${HINGE_HEADERS.join(", ")}. factor y desplazamiento son los de su formación (factor 0: bajo las cargas constantes); descarga, el factor al que deja de girar. La posición, M y N son los últimos, pues una rótula en el claro sigue al momento máximo. Una barra que fluye con N = Py tiene su fila, con M = 0.`,
    en: `It gives ${HINGE_HEADERS.join(", ")}. factor and desplazamiento are those at which it forms (factor 0: under the constant loads); descarga is the factor at which it stops turning. Position, M and N are the last, since a hinge in a span follows the largest moment. A member that yields at N = Py has its row, with M = 0.`,
  },
  example: { args, gives: 2 },
  *compute(values, context) {
    const result = yield* solve(values, context);
    const table = hingeTable(result);
    if (!context.trace) return { table, governing: "" };
    if (table.length === 1) {
      traceCollapse(result, context.trace);
      return { table, governing: "" };
    }
    const row = rowToExplain(table, "factor", context);
    traceHinge(item(result.history.hinges, row), row + 1, context.trace);
    return { table, governing: cellOf(table, row, "factor") };
  },
});

export const MARCO_CURVA = longTableFunction({
  ...shared,
  name: "MARCO_CURVA",
  summary: {
    es: "Curva carga-desplazamiento de un marco plano hasta el colapso.",
    en: "Load-sway curve of a plane frame up to collapse.",
  },
  notes: {
    es: 'Da factor, desplazamiento (ux del nudo), P y V (cargas vertical y horizontal totales), rotulas (las que giran) y, en la última fila, modo: "mecanismo plástico", "inestabilidad del marco" o "fluencia axial".',
    en: 'It gives factor, desplazamiento (the node\'s ux), P and V (total vertical and horizontal loads), rotulas (those turning) and, in the last row, modo: "mecanismo plástico", "inestabilidad del marco" or "fluencia axial".',
  },
  example: { args, gives: 2 },
  *compute(values, context) {
    const result = yield* solve(values, context);
    const { vertical, horizontal } = totalLoads(result.frame);
    const rows = result.history.outline.map(({ factor, sway, factors, hinges }, index, { length }) => {
      const mode = index === length - 1 ? OUTCOME_WORDS[result.mode] : "";
      return [factor, sway, factors.vertical * vertical, factors.horizontal * horizontal, hinges, mode];
    });
    const table = [["factor", "desplazamiento", "P", "V", "rotulas", "modo"], ...rows];
    if (!context.trace) return { table, governing: "" };
    traceCollapse(result, context.trace);
    return {
      table,
      governing:
        context.row === undefined
          ? result.factor
          : cellOf(table, rowToExplain(table, "factor", context), "factor"),
    };
  },
});
