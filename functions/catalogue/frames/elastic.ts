import { analyse } from "../../../src/frames/analysis";
import { isSupport } from "../../../src/frames/model";
import { displacementOf, DIVISIONS, forcesOf, pointsAlong, reactionsOf } from "../../../src/frames/results";
import type { Solution } from "../../../src/frames/solution";
import {
  STIFFNESS_METHOD,
  traceConvergence,
  traceMember,
  traceNode,
  tracePoint,
} from "../../../src/frames/steps/elastic";
import { item } from "../../../src/numerics/lists";
import type { Work } from "../../../src/numerics/work";
import { badInput } from "../../boundary/cells";
import { longTableFunction, type Context } from "../../boundary/define";
import { options } from "../../boundary/options";
import { withDefault, type Values } from "../../boundary/parameter";
import { wholeNumber } from "../shared-arguments";
import { CANTILEVER } from "./examples";
import { combinacion, desplome, effortFor, orden } from "./options";
import { readFrame, type FrameInput } from "./read";
import { cellOf, inRows, rowToExplain } from "./result-rows";
import { ELASTIC_FRAME } from "./tables";

const parameters = { ...ELASTIC_FRAME, opciones: options({ orden, desplome, combinacion }) };
const shared = { group: "frame", clause: STIFFNESS_METHOD, parameters } as const;

function* solve(
  values: Values<typeof parameters>,
  context: Context,
): Work<FrameInput & { solution: Solution }> {
  const input = readFrame(values, values.opciones, context.trace);
  const solution = yield* analyse(input.frame, values.opciones.orden, effortFor(context));
  if (context.trace) traceConvergence(solution, context.trace);
  return { ...input, solution };
}

export const MARCO_DESPLAZAMIENTOS = longTableFunction({
  ...shared,
  name: "MARCO_DESPLAZAMIENTOS",
  summary: {
    es: "Desplazamientos de los nudos de un marco plano, en primer o segundo orden.",
    en: "Displacements of the nodes of a plane frame, in first or second order.",
  },
  notes: {
    es: "Da nudo, ux, uy y giro (radianes, antihorario), en unidades consistentes y desde la forma desplomada. El giro queda vacío donde todas las barras están liberadas. Más allá del pandeo da #N/A.",
    en: "It gives nudo, ux, uy and giro (radians, counter-clockwise), in consistent units and from the leaning shape. giro is empty where every member is released. Past buckling it gives #N/A.",
  },
  example: { args: CANTILEVER, gives: 1.33 },
  *compute(values, context) {
    const { frame, nodeRows, solution } = yield* solve(values, context);
    const table = inRows(["nudo", "ux", "uy", "giro"], nodeRows, (node) => {
      const { ux, uy, rotation = "" } = displacementOf(solution.structure, solution.state, node);
      return [item(frame.nodes, node).id, ux, uy, rotation];
    });
    if (!context.trace) return { table, governing: "" };
    const row = rowToExplain(table, "ux", context);
    traceNode(solution, nodeRows[row] ?? 0, context.trace);
    return { table, governing: cellOf(table, row, "ux") };
  },
});

export const MARCO_FUERZAS = longTableFunction({
  ...shared,
  name: "MARCO_FUERZAS",
  summary: {
    es: "Fuerzas en las barras de un marco plano, en primer o segundo orden.",
    en: "Member forces of a plane frame, in first or second order.",
  },
  notes: {
    es: "Da barra, N (compresión positiva; si varía, la mayor), Vi, Mi, Vj, Mj y Mmax, la mayor magnitud a lo largo de la barra. Son valores del diagrama: M es positivo si tensa el lado derecho yendo de i a j, abajo en una viga de izquierda a derecha.",
    en: "It gives barra, N (compression positive; where it varies, the greater), Vi, Mi, Vj, Mj and Mmax, the largest magnitude along the member. They are diagram values: M is positive when it stretches the right-hand side going from i to j, the bottom of a beam from left to right.",
  },
  example: { args: CANTILEVER, gives: 469 },
  *compute(values, context) {
    const { frame, memberRows, solution } = yield* solve(values, context);
    const table = inRows(["barra", "N", "Vi", "Mi", "Vj", "Mj", "Mmax"], memberRows, (member) => {
      const { N, Vi, Mi, Vj, Mj, Mmax } = forcesOf(solution.structure, solution.state, member);
      return [item(frame.members, member).id, N, Vi, Mi, Vj, Mj, Mmax];
    });
    if (!context.trace) return { table, governing: "" };
    const row = rowToExplain(table, "Mmax", context);
    traceMember(solution, memberRows[row] ?? 0, context.trace);
    return { table, governing: cellOf(table, row, "Mmax") };
  },
});

export const MARCO_REACCIONES = longTableFunction({
  ...shared,
  name: "MARCO_REACCIONES",
  summary: {
    es: "Reacciones en los apoyos de un marco plano.",
    en: "Reactions at the supports of a plane frame.",
  },
  notes: {
    es: "Da nudo, Rx, Ry y M para cada apoyo: lo que este ejerce sobre el marco, hacia la derecha, hacia arriba y antihorario.",
    en: "It gives nudo, Rx, Ry and M for each support: what it exerts on the frame, to the right, upwards and counter-clockwise.",
  },
  example: { args: CANTILEVER, gives: 100 },
  *compute(values, context) {
    const { frame, solution } = yield* solve(values, context);
    const reactions = reactionsOf(solution.structure, solution.state);
    const supports = frame.nodes.flatMap((node, index) => (isSupport(node) ? index : []));
    const table = inRows(["nudo", "Rx", "Ry", "M"], supports, (node) => [
      item(frame.nodes, node).id,
      ...item(reactions, node),
    ]);
    if (!context.trace) return { table, governing: "" };
    const row = rowToExplain(table, "Ry", context);
    traceNode(solution, item(supports, row), context.trace);
    return { table, governing: cellOf(table, row, "Ry") };
  },
});

const MAX_POINTS = 200_000;

export const tramos = withDefault(
  wholeNumber(1, 200, {
    es: "Tramos iguales en que se divide cada barra.",
    en: "Equal steps along each member.",
  }),
  DIVISIONS,
);

export function requireFewPoints(members: number, divisions: number): void {
  const points = members * (divisions + 1);
  if (points <= MAX_POINTS) return;
  throw badInput({
    es: `El resultado tendría ${points} filas y el máximo es ${MAX_POINTS}. Use menos tramos.`,
    en: `The result would have ${points} rows and the most is ${MAX_POINTS}. Use fewer tramos.`,
  });
}

export const MARCO_DIAGRAMAS = longTableFunction({
  ...shared,
  name: "MARCO_DIAGRAMAS",
  summary: {
    es: "Deformada y diagramas de fuerzas a lo largo de cada barra de un marco plano.",
    en: "Deflected shape and force diagrams along each member of a plane frame.",
  },
  notes: {
    es: "Da barra, s (distancia desde i), x, y, ux, uy, N, V y M en los extremos de cada tramo, con los signos de MARCO_FUERZAS.",
    en: "It gives barra, s (distance from i), x, y, ux, uy, N, V and M at the ends of each step, with the signs of MARCO_FUERZAS.",
  },
  parameters: { ...ELASTIC_FRAME, opciones: options({ orden, desplome, tramos, combinacion }) },
  example: { args: CANTILEVER, gives: -469 },
  *compute(values, context) {
    requireFewPoints(values.barras.size, values.opciones.tramos);
    const { frame, solution } = yield* solve(values, context);
    const points = frame.members.flatMap((_, member) =>
      pointsAlong(solution.structure, solution.state, member, values.opciones.tramos),
    );
    const table = [
      ["barra", "s", "x", "y", "ux", "uy", "N", "V", "M"],
      ...points.map(({ bar, s, x, y, ux, uy, N, V, M }) => [bar.element.member.id, s, x, y, ux, uy, N, V, M]),
    ];
    if (!context.trace) return { table, governing: "" };
    const row = rowToExplain(table, "M", context);
    tracePoint(solution, item(points, row), context.trace);
    return { table, governing: cellOf(table, row, "M") };
  },
});
