// A section's curve under one load, as tables.
import { MECHANICAL } from "../../../src/nonlinear/column";
import { traceCurve, traceState } from "../../../src/nonlinear/column-trace";
import { CURVE_POINTS, curvePoints, directrices } from "../../../src/nonlinear/directrices";
import { traceModelMoment } from "../../../src/nonlinear/model-column";
import { confirmed, memberOf, momentRange, smallestMoment } from "../../../src/nonlinear/strength";
import { Bending, TwoWayModel } from "../../../src/sections/bending";
import type { Outcome } from "../../../src/trace";
import { chosenRow } from "../../audit/row";
import type { Literal } from "../../boundary/cells";
import { tableFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { ANY_SIGN, quantity } from "../../boundary/quantities";
import { OUTCOME_WORDS } from "../../texts/results";
import { seccion } from "../sections/section-text";
import { columnOf, ea, EXAMPLE, EXAMPLE_SECTION, Le, METHOD_OPTIONS, N } from "./column";
import { LAW_OPTIONS, lawsOf } from "./laws";

/** The one of `points`, which have no labels, that MEMORIA was asked for. */
export function chosenPoint<T>(points: readonly T[], row: Literal | undefined): T | undefined {
  return row === undefined
    ? undefined
    : points[
        chosenRow(
          row,
          points.map(() => null),
        )
      ];
}

const wordsOf = (events: readonly Outcome[]): string =>
  events.map((event) => OUTCOME_WORDS[event]).join("; ");

export const DIRECTRIX_HEADERS = [
  "curvatura",
  "e_mecanica",
  "e_geometrica",
  "M",
  "M1",
  "modo",
  "evento",
] as const;

export const DIRECTRIX_PARAMETERS = { seccion, N, Le, ea, opciones: options(METHOD_OPTIONS) };

export const DIRECTRIZ = tableFunction({
  name: "DIRECTRIZ",
  group: "column",
  summary: {
    es: "Directrices mecánica y geométrica de una columna esbelta, con el punto que rige y el modo de falla.",
    en: "The mechanical and geometric directrices of a slender column, with the governing point and the mode.",
  },
  notes: {
    es: `Da un encabezado (${DIRECTRIX_HEADERS.join(", ")}) y ${CURVE_POINTS} puntos. Solo la fila que rige tiene modo, y su M1 es el de DIRECTRIZ_MU. evento marca la primera fluencia, el límite que termina la curva y si DIRECTRIZ_MMIN pasa de 0. Con N = 0 las excentricidades quedan vacías. Con otro metodo, e_geometrica es la recta que pasa por el punto que rige, el único con M1. También es así si extremos hace regir otro límite que el momento equivalente o el extremo, y evento lo nombra.`,
    en: `It gives a header (${DIRECTRIX_HEADERS.join(", ")}) and ${CURVE_POINTS} points. Only the governing row has a modo, and its M1 is that of DIRECTRIZ_MU. evento marks first yield, the limit that ends the curve, and whether DIRECTRIZ_MMIN is above 0. With N = 0 the eccentricities are empty. With another metodo, e_geometrica is the line through the governing point, the only one with an M1. So it is when extremos makes a bound govern other than the equivalent moment or the end, and evento names it.`,
  },
  clause: "Método de las directrices, 2.1, 2.2",
  parameters: DIRECTRIX_PARAMETERS,
  example: EXAMPLE,
  compute(values, { units, trace, row }) {
    const { metodo } = values.opciones;
    const member = memberOf(columnOf(values), trace);
    const range = confirmed(momentRange(member, metodo), member, row === undefined ? trace : undefined);
    const points = directrices(member, range, metodo);
    const chosen = chosenPoint(points, row);
    if (chosen?.governs) confirmed(range, member, trace);
    else if (chosen && trace) {
      traceState(member.bending, chosen.state, trace);
      if (chosen.M1 !== undefined) traceModelMoment(member, chosen.state, chosen.M1, trace);
    }

    const remarks: Outcome[] = [];
    if (range.bound === "deflectedShape" || range.bound === "equalEnds") remarks.push(range.bound);
    if (smallestMoment(range) > 0) remarks.push("needsMoment");
    const { curvature, length, moment } = units;
    const rows = points.map((point) => [
      point.state.κ / curvature.scale,
      point.eccentricity ? point.eccentricity.mechanical / length.scale : "",
      point.eccentricity ? point.eccentricity.geometric / length.scale : "",
      point.state.M / moment.scale,
      point.M1 === undefined ? "" : point.M1 / moment.scale,
      point.governs ? OUTCOME_WORDS[range.mode] : "",
      wordsOf(point.governs ? [...point.events, ...remarks] : point.events),
    ]);
    const governing = chosen ? (chosen.M1 ?? chosen.state.M) : range.largest;
    return { table: [DIRECTRIX_HEADERS, ...rows], governing: governing / moment.scale };
  },
});

const CURVE_HEADERS = ["curvatura", "M", "eps_sup", "eps_inf", "eje_neutro", "N", "evento"];

export const MOMENTO_CURVATURA = tableFunction({
  name: "MOMENTO_CURVATURA",
  group: "column",
  summary: {
    es: "Curva momento-curvatura de una sección bajo carga axial constante, con su primera fluencia y el límite que la termina.",
    en: "A section's moment-curvature curve under a constant axial load, with its first yield and the limit that ends it.",
  },
  notes: {
    es: `Da un encabezado (${CURVE_HEADERS.join(", ")}) y ${CURVE_POINTS} puntos, entre ellos el de mayor momento. N es la suma de los esfuerzos, y eje_neutro se mide desde la cara que comprime un momento positivo: es negativo si toda la sección está en tensión. Sin opciones es nominal.`,
    en: `It gives a header (${CURVE_HEADERS.join(", ")}) and ${CURVE_POINTS} points, the largest moment among them. N is what the stresses add up to, and eje_neutro is measured from the face that a positive moment compresses: it is negative when the whole section is in tension. With no options it is nominal.`,
  },
  clause: MECHANICAL,
  parameters: {
    seccion,
    N: quantity("force", ANY_SIGN, {
      es: "Carga axial: positiva en compresión y negativa en tensión.",
      en: "Axial load: positive in compression, negative in tension.",
    }),
    opciones: options(LAW_OPTIONS),
  },
  example: { args: [EXAMPLE_SECTION, 104.04], gives: 35.103 },
  compute({ seccion: stated, N: load, opciones }, { units, trace, row }) {
    const { h } = stated.section;
    const bending = new Bending(new TwoWayModel(stated.section, lawsOf(opciones, stated), trace), load);
    const { top } = bending.model;
    const strongest = bending.forward.strongest();
    const points = curvePoints(bending, strongest);
    const chosen = chosenPoint(points, row)?.state ?? strongest;
    if (trace) {
      traceCurve(bending.forward, trace);
      traceState(bending, chosen, trace);
    }

    const rows = points.map((point) => {
      const { κ, ε0, M } = point.state;
      return [
        κ / units.curvature.scale,
        M / units.moment.scale,
        ε0 + κ * top,
        ε0 - κ * (h - top),
        κ > 0 ? (top + ε0 / κ) / units.size.scale : "",
        point.state.N / units.force.scale,
        wordsOf(point.events),
      ];
    });
    return { table: [CURVE_HEADERS, ...rows], governing: chosen.M / units.moment.scale };
  },
});
