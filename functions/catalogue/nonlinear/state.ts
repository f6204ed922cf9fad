// A column at its largest moment: over the depth of the section that governs, and along its length.
import { MECHANICAL } from "../../../src/nonlinear/column";
import { SEGMENTS } from "../../../src/nonlinear/deflected-shape";
import { GENERAL, generalRange, traceStation } from "../../../src/nonlinear/general-method";
import { secondOrderEccentricity } from "../../../src/nonlinear/model-column";
import { confirmed, memberOf, momentRange, smallestMoment } from "../../../src/nonlinear/strength";
import { atMost } from "../../../src/numerics/compare";
import { topFormula } from "../../../src/sections/bending";
import { fibreAt, tellingDepths } from "../../../src/sections/stresses";
import { badInput } from "../../boundary/cells";
import { tableFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { optional } from "../../boundary/parameter";
import { NOT_NEGATIVE, numberList } from "../../boundary/quantities";
import { formatQuantity, type UnitSystem } from "../../boundary/units";
import { OUTCOME_WORDS } from "../../texts/results";
import { seccion } from "../sections/section-text";
import { COLUMN_OPTIONS, columnOf, ea, EXAMPLE, Le, METHOD_OPTIONS, N } from "./column";
import { chosenPoint } from "./curves";

export const STRESS_HEADERS = ["profundidad", "deformacion", "concreto", "recubrimiento", "acero"] as const;

const MAX_DEPTHS = 10_000;

function depthsWithin(given: readonly number[], h: number, units: UnitSystem): number[] {
  const depths = given.map((depth) => depth * units.size.scale);
  if (depths.length <= MAX_DEPTHS && depths.every((depth) => atMost(depth, h))) return depths;
  const most = formatQuantity([h, "size"], units);
  throw badInput({
    es: `profundidades admite hasta ${MAX_DEPTHS} valores, de 0 a h = ${most}.`,
    en: `profundidades takes up to ${MAX_DEPTHS} values, from 0 to h = ${most}.`,
  });
}

export const DIRECTRIZ_ESFUERZOS = tableFunction({
  name: "DIRECTRIZ_ESFUERZOS",
  group: "column",
  summary: {
    es: "Deformación y esfuerzos a cualquier profundidad de la sección que rige, bajo el momento de DIRECTRIZ_MU.",
    en: "Strain and stresses at any depth of the governing section, under the moment of DIRECTRIZ_MU.",
  },
  notes: {
    es: `Da las columnas ${STRESS_HEADERS.join(", ")}, con la compresión positiva. Un esfuerzo queda vacío donde no hay ese material; recubrimiento solo se usa con concreto=confinado.`,
    en: `It gives the columns ${STRESS_HEADERS.join(", ")}, with compression positive. A stress is empty where that material is absent; recubrimiento (the cover) is used only with concreto=confinado.`,
  },
  clause: "Método de las directrices, 2.3",
  parameters: {
    seccion,
    N,
    Le,
    ea,
    profundidades: optional(
      numberList(NOT_NEGATIVE, {
        es: "Desde la cara que comprime un momento positivo, en la unidad de h; por omisión, todo el peralte, con cada lecho de barras.",
        en: "From the face that a positive moment compresses, in the unit of h; by default, the whole depth, with every layer of bars.",
      }),
    ),
    opciones: options(METHOD_OPTIONS),
  },
  example: { args: EXAMPLE.args, gives: 0.00245 },
  compute(values, { units, trace, row }) {
    const column = columnOf(values);
    const { h } = column.section;
    const given = values.profundidades && depthsWithin(values.profundidades, h, units);
    const member = memberOf(column, trace);
    const { state } = confirmed(momentRange(member, column.method), member, trace);
    const { model } = member.bending;
    const parts = model.forward;
    const fibres = (given ?? tellingDepths(parts, state, h)).map((depth) => fibreAt(parts, state, h, depth));

    const { depth = NaN, strain = NaN } = chosenPoint(fibres, row) ?? fibres[0] ?? {};
    trace?.({
      name: "strainAtDepth",
      symbol: "ε",
      formula: `{ε0} + {κ}·(${topFormula(model)} − {z})`,
      values: {
        ε0: state.ε0,
        κ: [state.κ, "curvature"],
        h: [h, "size"],
        ysup: [model.top, "size"],
        z: [depth, "size"],
      },
      result: strain,
      clause: MECHANICAL,
    });
    const shown = (σ: number | undefined): number | "" => (σ === undefined ? "" : σ / units.stress.scale);
    const rows = fibres.map(({ stress, ...fibre }) => [
      fibre.depth / units.size.scale,
      fibre.strain,
      shown(stress.concrete),
      shown(stress.cover),
      shown(stress.steel),
    ]);
    return { table: [STRESS_HEADERS, ...rows], governing: strain };
  },
});

const SHAPE_HEADERS = ["x", "flecha_inicial", "flecha", "flecha_seno", "curvatura", "M", "modo", "M1_min"];

export const COLUMNA_DEFORMADA = tableFunction({
  name: "COLUMNA_DEFORMADA",
  group: "column",
  summary: {
    es: "Deformada real de una columna esbelta bajo su mayor momento, por el método general, junto a la senoide de la columna modelo.",
    en: "The real deflected shape of a slender column at its largest moment, by the general method, beside the model column's sine.",
  },
  notes: {
    es: `Da un encabezado (${SHAPE_HEADERS.join(", ")}) y ${SEGMENTS + 1} puntos, desde el extremo de mayor momento. ea es la flecha inicial. flecha_seno es la que la columna modelo deduce de la curvatura de la sección que rige, la única con modo y M1_min.`,
    en: `It gives a header (${SHAPE_HEADERS.join(", ")}) and ${SEGMENTS + 1} points, from the end with the larger moment. ea is the initial bow. flecha_seno is the deflection that the model column infers from the curvature of the governing section, the only one with a modo and an M1_min.`,
  },
  clause: GENERAL,
  parameters: { seccion, N, Le, ea, opciones: options(COLUMN_OPTIONS) },
  example: { args: EXAMPLE.args, gives: 30.38 },
  compute(values, { units, trace, row }) {
    const member = memberOf(columnOf(values), trace);
    const range = confirmed(generalRange(member), member, row === undefined ? trace : undefined);
    const { stations, critical, largest } = range;
    const chosen = chosenPoint(stations, row);
    if (chosen && trace) traceStation(member, largest, chosen, trace);

    const { length, curvature, moment } = units;
    const sine = secondOrderEccentricity(member.Le, critical.κ);
    const rows = stations.map((station) => [
      station.x / length.scale,
      station.bow / length.scale,
      station.deflection / length.scale,
      (sine * Math.sin((Math.PI * Math.min(station.x, member.Le - station.x)) / member.Le)) / length.scale,
      station.κ / curvature.scale,
      station.M / moment.scale,
      station === critical ? OUTCOME_WORDS[range.mode] : "",
      station === critical ? smallestMoment(range) / moment.scale : "",
    ]);
    // The first station's moment is M1.
    return { table: [SHAPE_HEADERS, ...rows], governing: (chosen?.M ?? largest) / moment.scale };
  },
});
