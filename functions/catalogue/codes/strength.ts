import { checksTubes, type ColumnCode, type DesignCode } from "../../../src/codes/design-code";
import { breslerApplies, breslerLoad } from "../../../src/codes/strength/biaxial";
import { CodeSection, POSITIVE } from "../../../src/codes/strength/code-section";
import { momentContour, planeStrength } from "../../../src/codes/strength/contour";
import { checkSection } from "../../../src/codes/strength/demand";
import { interactionDiagram } from "../../../src/codes/strength/diagram";
import { NO_MOMENT } from "../../../src/codes/strength/moment";
import { radialRatio } from "../../../src/codes/strength/radial";
import {
  traceAreas,
  traceDiagramPoint,
  traceEccentric,
  traceSection,
  traceSectionData,
  traceUnderLoad,
} from "../../../src/codes/strength/steps";
import { Ledger } from "../../../src/ledger";
import { NoAnswer } from "../../../src/no-answer";
import type { Quantities } from "../../../src/quantity";
import { isIrregular, isSymmetricAcross, placesBars } from "../../../src/sections/shapes";
import type { Trace } from "../../../src/trace";
import { chosenRow } from "../../audit/row";
import { scalarFunction, tableFunction, type CellFunction, type NestedCall } from "../../boundary/define";
import { options } from "../../boundary/options";
import { withDefault, type Parameter } from "../../boundary/parameter";
import { ANY_SIGN, quantity } from "../../boundary/quantities";
import { OUTCOME_WORDS } from "../../texts/results";
import { seccion, type StatedSection } from "../sections/section-text";
import { columnCode, inapplicable, norma, plane, wholeNumber } from "../shared-arguments";
import { force, moment } from "./column-inputs";
import { reinforced } from "./read-column";
import { biaxial, radial } from "./settings";
import { prepareTube, tubeDiagram } from "./tube-strength";

const clause = "ACI 318-19 21.2, 22.2, 22.4; NTC-2004 1.7, 2.1, 2.3; NSR-10 C.10.2, C.10.3; EN 1992-1-1 6.1";

/** StructurePoint's tied column. */
const TIED: NestedCall = { name: "SECCION_RECT", args: [16, 16, 2.5, 4, 4, 5, 60, "US"] };
const SQUARE: NestedCall = { name: "SECCION_BARRAS", args: [400, 400, 50, 2, 2, 500, 25, 420, "SI"] };

const Pu = force({
  es: "Carga axial factorizada; la tensión es negativa.",
  en: "Factored axial load; tension is negative.",
});

const eccentricity = (side: string): Parameter<number> =>
  quantity("length", ANY_SIGN, {
    es: `Excentricidad desde el centro, en el plano de ${side}.`,
    en: `Eccentricity from the centre, in the plane of ${side}.`,
  });

/** The section under a code and, when asked, a ledger that holds its data and areas. */
function prepare(
  stated: StatedSection,
  code: DesignCode,
  factored: boolean,
  trace?: Trace,
  given?: Quantities,
): [CodeSection, Ledger?] {
  const coded = new CodeSection(reinforced(stated.section), code.strength, stated.units.printing, factored);
  const ledger = Ledger.on(trace, given);
  if (!ledger) return [coded];
  traceSectionData(coded.section, ledger);
  traceAreas(coded, ledger);
  return [coded, ledger];
}

/** A bare number has no note in which to say that the bars took a safe placement. */
function requirePlacedBars({ section }: CodeSection): void {
  if (!placesBars(section)) throw new NoAnswer("barsUnplaced");
}

function momentUnder(
  stated: StatedSection,
  P: number,
  code: ColumnCode,
  factored: boolean,
  trace?: Trace,
): number {
  if (checksTubes(code)) {
    const [tube, steps] = prepareTube(stated, trace, { P: [P, "force"] });
    return tube.momentUnder(P, factored, steps);
  }
  const [coded, ledger] = prepare(stated, code, factored, trace, { P: [P, "force"] });
  if (ledger) traceSection(coded, ledger);
  const strength = planeStrength(coded, POSITIVE, P);
  if (!strength) throw new NoAnswer("noPlaneStrength", { P: [P, "force"] });
  if (ledger) traceUnderLoad(coded, strength, ["P", P], ledger);
  const M = strength.φ * strength.Mn;
  if (M < -1e-12 * coded.P0 * coded.section.h) throw new NoAnswer("noStrengthThatWay", { P: [P, "force"] });
  return Math.max(0, M);
}

const MOMENTO_NOMINAL = scalarFunction({
  name: "MOMENTO_NOMINAL",
  group: "strength",
  summary: {
    es: "Momento nominal de una sección bajo Pn, por el bloque de esfuerzos de la norma, sin factor de resistencia.",
    en: "A section's nominal moment under Pn, by the code's stress block, with no resistance factor.",
  },
  notes: {
    es: "Es el momento positivo, respecto al centroide del concreto y sin momento en el otro eje. ACI, NSR y EC2 descuentan el concreto que desplazan las barras, y NTC no; la opción descontar de la sección lo cambia. En EC2 usa fck y fyk. En AISC-360-22, el que deja la ecuación H1-1 a un tubo relleno.",
    en: "It is the positive moment, about the centroid of the concrete and with none about the other axis. ACI, NSR and EC2 deduct the concrete that the bars displace, and NTC does not; the section's option descontar overrides that. Under EC2 it uses fck and fyk. Under AISC-360-22 it is what eq. H1-1 leaves a filled tube.",
  },
  clause,
  parameters: {
    seccion,
    Pn: force({
      es: "Carga axial nominal; la tensión es negativa.",
      en: "Nominal axial load; tension is negative.",
    }),
    norma: columnCode,
  },
  returns: "moment",
  maxCases: 250_000,
  example: { args: [TIED, 0, "ACI-318-19"], gives: 237.7 },
  compute: ({ seccion, Pn, norma }, { trace }) => momentUnder(seccion, Pn, norma, false, trace),
});

const MOMENTO_RESISTENTE = scalarFunction({
  name: "MOMENTO_RESISTENTE",
  group: "strength",
  summary: {
    es: "Momento resistente de diseño de una sección bajo Pu, con el factor de resistencia de la norma.",
    en: "A section's design moment strength under Pu, with the code's resistance factor.",
  },
  notes: {
    es: "Pasada la mayor carga que admite la norma da #N/A. Donde el salto del factor de las NTC deja dos momentos para una carga, da el menor. La opción transversal de la sección elige el factor de zunchos o de núcleo confinado.",
    en: "Past the largest load that the code allows it gives #N/A. Where the jump of NTC's factor leaves two moments for one load, it gives the smaller. The section's option transversal picks the factor for spirals or a confined core.",
  },
  clause,
  parameters: { seccion, Pu, norma: columnCode },
  returns: "moment",
  maxCases: 250_000,
  example: { args: [TIED, 0, "ACI-318-19"], gives: 213.9 },
  compute: ({ seccion, Pu, norma }, { trace }) => momentUnder(seccion, Pu, norma, true, trace),
});

const CARGA_RESISTENTE = scalarFunction({
  name: "CARGA_RESISTENTE",
  group: "strength",
  summary: {
    es: "Carga axial resistente de diseño de una sección con una excentricidad dada.",
    en: "A section's design axial strength at a given eccentricity.",
  },
  clause,
  parameters: { seccion, e: eccentricity("h"), norma: columnCode },
  returns: "force",
  maxCases: 250_000,
  example: { args: [TIED, 0, "ACI-318-19"], gives: 797.7 },
  compute({ seccion, e, norma }, { trace }) {
    if (checksTubes(norma)) {
      const [tube, steps] = prepareTube(seccion, trace, { e: [e, "length"] });
      return tube.loadAt(e, steps);
    }
    const [coded, ledger] = prepare(seccion, norma, true, trace, { e: [e, "length"] });
    if (ledger) traceSection(coded, ledger);
    if (!isSymmetricAcross(coded.section)) return alongRay(coded, e, ledger);
    const strength = coded.atEccentricity(e);
    if (ledger) traceEccentric(coded, strength, ["e", e], ledger);
    return capped(coded, strength.φ * strength.Pn, ledger);
  },
});

/** Where the neutral axis turns: the largest load allowed, scaled down until it lies on the design surface. */
function alongRay(coded: CodeSection, e: number, ledger?: Ledger): number {
  const { maxLoad, rules } = coded;
  ledger?.step("radialLoad", "Pu", "{PR,max}", [maxLoad, "force"], rules.clause);
  const PR = maxLoad / radialRatio(coded, maxLoad, [maxLoad * e, "abs({Pu}·{e})"], NO_MOMENT, ledger);
  ledger?.step("designLoad", "PR", "{Pu} / {relacion}", [PR, "force"], rules.clause);
  return PR;
}

function capped({ maxLoad, rules }: CodeSection, PR: number, ledger?: Ledger): number {
  const load = Math.min(PR, maxLoad);
  ledger?.step(
    "designLoad",
    "PR",
    "min({PR}, {PR,max})",
    [load, "force"],
    rules.axialCap?.clause ?? rules.clause,
  );
  return load;
}

const CARGA_BRESLER = scalarFunction({
  name: "CARGA_BRESLER",
  group: "strength",
  summary: {
    es: "Carga resistente con excentricidad en dos direcciones, por la fórmula de Bresler.",
    en: "Axial strength with eccentricity in two directions, by Bresler's formula.",
  },
  notes: {
    es: "1/PR = 1/PRx + 1/PRy − 1/PR0. Por debajo de 0.1·PR0 da #N/A.",
    en: "1/PR = 1/PRx + 1/PRy − 1/PR0. Below 0.1·PR0 it gives #N/A.",
  },
  clause: "Bresler 1960; NTC-2004 2.3.2",
  parameters: { seccion, ex: eccentricity("h"), ey: eccentricity("b"), norma },
  returns: "force",
  maxCases: 100_000,
  example: { args: [SQUARE, 0.1, 0.1, "NTC-2004"], gives: 1004 },
  compute({ seccion, ex, ey, norma }, { trace }) {
    const [coded, ledger] = prepare(seccion, norma, true, trace, { ex: [ex, "length"], ey: [ey, "length"] });
    if (ledger) traceSection(coded, ledger);
    requirePlacedBars(coded);
    if (isIrregular(coded.section)) throw new NoAnswer("breslerIrregular");
    const PR = breslerLoad(coded, ex, ey, ledger);
    if (!breslerApplies(coded, PR)) throw new NoAnswer("belowBreslerRange", { PR: [PR, "force"] });
    return capped(coded, PR, ledger);
  },
});

const demand = {
  seccion,
  Pu,
  M: moment({
    es: "Momento factorizado en el plano de h, con su signo.",
    en: "Factored moment in the plane of h, with its sign.",
  }),
  norma: columnCode,
  My: withDefault(
    moment({
      es: "Momento factorizado en el plano de b, con su signo.",
      en: "Factored moment in the plane of b, with its sign.",
    }),
    0,
  ),
};

const RELACION_SECCION = scalarFunction({
  name: "RELACION_SECCION",
  group: "strength",
  summary: {
    es: "Demanda entre resistencia de una sección bajo carga axial y flexión en uno o dos ejes; cumple hasta 1.",
    en: "Demand over strength of a section under axial load and bending about one or two axes; it passes up to 1.",
  },
  notes: {
    es: "Es el momento entre el resistente bajo la misma Pu y en la misma dirección. Si Pu pasa de la mayor carga admisible, es el cociente de las cargas, y donde la sección no resiste Pu sin momento, la relación radial. No incluye esbeltez ni momento mínimo, y bajo el tope de carga solo relacion=radial dice qué tan cerca está Pu. En AISC-360-22 es la ecuación H1-1 de un tubo relleno.",
    en: "It is the moment over the strength under the same Pu and in the same direction. Where Pu is past the largest load allowed, it is the ratio of the loads, and where the section cannot carry Pu with no moment, the radial ratio. It includes neither slenderness nor the minimum moment, and below the axial cap only relacion=radial tells how near Pu is. Under AISC-360-22 it is eq. H1-1 for a filled tube.",
  },
  clause,
  parameters: { ...demand, opciones: options({ biaxial, relacion: radial }) },
  maxCases: 50_000,
  example: { args: [TIED, 0, 106.98, "ACI-318-19"], gives: 0.5 },
  compute({ seccion, Pu, M, norma, My, opciones }, { trace }) {
    const given = { Pu: [Pu, "force"], Mc: [M, "moment"], "Mc,y": [My, "moment"] } as const;
    if (checksTubes(norma)) {
      if (opciones.biaxial) throw inapplicable("biaxial");
      const [tube, steps] = prepareTube(seccion, trace, given);
      return tube.ratio(Pu, M, My, opciones.relacion, steps);
    }
    const [coded, ledger] = prepare(seccion, norma, true, trace, given);
    if (My !== 0) requirePlacedBars(coded);
    if (ledger) traceSection(coded, ledger, Pu < 0);
    const acting = { P: Pu, moments: [[M, "abs({Mc})"]], My: [My, "abs({Mc,y})"] } as const;
    return checkSection(coded, acting, { biaxial: opciones.biaxial, radial: opciones.relacion }, ledger)
      .ratio;
  },
});

export const DIAGRAM_HEADERS = ["Pn", "Mn", "phi", "PR", "MR", "c", "epsilon_t", "punto"] as const;

const INTERACCION = tableFunction({
  name: "INTERACCION",
  group: "strength",
  summary: {
    es: "Diagrama de interacción de una sección, nominal y de diseño, cerrado y con sus dos ramas.",
    en: "A section's interaction diagram, nominal and for design, closed and with both branches.",
  },
  notes: {
    es: `Da ${DIAGRAM_HEADERS.join(", ")}: de compresión pura a tensión pura con momento positivo, y de vuelta con negativo. PR y MR llevan el factor y el tope de carga. En EC2 los factores van en los materiales, y phi es 1. En AISC-360-22 es la ecuación H1-1 de un tubo relleno, sin phi, c ni epsilon_t.`,
    en: `It gives ${DIAGRAM_HEADERS.join(", ")}: from pure compression to pure tension with a positive moment, and back with a negative one. PR and MR have the factor and the axial cap. Under EC2 the factors are on the materials, and phi is 1. Under AISC-360-22 it is eq. H1-1 for a filled tube, with no phi, c or epsilon_t.`,
  },
  clause,
  parameters: {
    seccion,
    norma: columnCode,
    opciones: options({
      puntos: withDefault(
        wholeNumber(4, 500, { es: "Tramos de carga de cada rama.", en: "Steps of load in each branch." }),
        30,
      ),
      eje: plane,
    }),
  },
  example: { args: [TIED, "ACI-318-19"], gives: 797.7 },
  compute({ seccion, norma, opciones }, { units, trace, row }) {
    const across = opciones.eje === "y";
    if (checksTubes(norma))
      return tubeDiagram(DIAGRAM_HEADERS, seccion, opciones.puntos, across, { units, trace, row });
    const [coded, ledger] = prepare(seccion, norma, true, trace);
    if (across) requirePlacedBars(coded);
    const points = interactionDiagram(coded, opciones.puntos, across);
    const [P, M] = [units.force.scale, units.moment.scale];
    const rows = points.map(({ Pn, Mn, φ, PR, MR, strength: { c, εt }, landmark }) => [
      ...[Pn / P, Mn / M, φ, PR / P, MR / M],
      c < Infinity ? c / units.size.scale : "",
      εt < Infinity ? εt : "",
      landmark ? OUTCOME_WORDS[landmark] : "",
    ]);
    const point =
      row === undefined
        ? points[0]
        : points[
            chosenRow(
              row,
              rows.map((cells) => cells.at(-1) ?? ""),
            )
          ];
    if (ledger && point) {
      traceSection(coded, ledger);
      if (row !== undefined) traceDiagramPoint(coded, point, ledger);
    }
    return { table: [DIAGRAM_HEADERS, ...rows], governing: (point?.PR ?? NaN) / P };
  },
});

export const CONTOUR_HEADERS = ["M", "My"] as const;

const CONTORNO_BIAXIAL = tableFunction({
  name: "CONTORNO_BIAXIAL",
  group: "strength",
  summary: {
    es: "Contorno cerrado de los momentos resistentes de diseño en los dos ejes, bajo una carga axial.",
    en: "The closed contour of the design moment strengths about both axes, under one axial load.",
  },
  notes: {
    es: "Da M y My, con el factor de resistencia, desde M positivo hacia My positivo; la última fila repite la primera. M positivo comprime la mayor y, y My positivo la mayor x. Cerca de sus cargas límite, el contorno de una sección asimétrica no rodea el origen.",
    en: "It gives M and My, with the resistance factor, from a positive M towards a positive My; the last row repeats the first. A positive M compresses the largest y, and a positive My the largest x. Near its axial limits, an unsymmetric section's contour does not surround the origin.",
  },
  clause,
  parameters: {
    seccion,
    Pu,
    norma,
    opciones: options({
      puntos: withDefault(
        wholeNumber(1, 90, { es: "Tramos de cada cuadrante.", en: "Steps in each quadrant." }),
        12,
      ),
    }),
  },
  example: {
    args: [{ name: "SECCION_BARRAS", args: [16, 16, 2.5, 4, 2, "#9", 5, 60, "US"] }, 0, "ACI-318-19"],
    gives: 213.9,
  },
  compute({ seccion, Pu, norma, opciones }, { units, trace, row }) {
    const [coded, ledger] = prepare(seccion, norma, true, trace, { Pu: [Pu, "force"] });
    requirePlacedBars(coded);
    const points = momentContour(coded, Pu, opciones.puntos);
    const rows = points.map(({ M, My }) => [M / units.moment.scale, My / units.moment.scale]);
    const point =
      points[
        row === undefined
          ? 0
          : chosenRow(
              row,
              rows.map(() => ""),
            )
      ];
    if (ledger && point) {
      const { M, strength } = point;
      traceSection(coded, ledger);
      traceUnderLoad(coded, strength, ["Pu", Pu], ledger);
      const formula = strength.direction.cos === 0 || M === 0 ? "0" : M * strength.Mn < 0 ? "−{MR}" : "{MR}";
      ledger.step("designStrength", "M", formula, [M, "moment"], coded.rules.biaxialClause);
    }
    return { table: [CONTOUR_HEADERS, ...rows], governing: (point?.M ?? NaN) / units.moment.scale };
  },
});

export const STRENGTH_FUNCTIONS: readonly CellFunction[] = [
  MOMENTO_NOMINAL,
  MOMENTO_RESISTENTE,
  CARGA_RESISTENTE,
  CARGA_BRESLER,
  RELACION_SECCION,
  INTERACCION,
  CONTORNO_BIAXIAL,
];
