// A section's own numbers, for the formulas that follow a check step by step.
import { inertiaShare } from "../../../src/codes/column/rigidity";
import { spreadOfBars } from "../../../src/codes/strength/bars";
import { barsMoment, barsMomentText } from "../../../src/codes/strength/polygon-steps";
import { traceOutline, traceSectionData } from "../../../src/codes/strength/steps";
import { Ledger } from "../../../src/ledger";
import { NoAnswer } from "../../../src/no-answer";
import type { Dimension } from "../../../src/quantity";
import type { ReinforcedSection } from "../../../src/sections/section";
import { PolygonOutline } from "../../../src/sections/polygon";
import { barsOf, grossArea, outlineOf, placesBars, steelArea } from "../../../src/sections/shapes";
import { choice } from "../../boundary/choices";
import { scalarFunction, type NestedCall } from "../../boundary/define";
import { NOT_NEGATIVE, quantity } from "../../boundary/quantities";
import { seccion } from "../sections/section-text";
import { plane, Pu } from "../shared-arguments";
import { reinforced } from "./read-column";

const SECTION: NestedCall = { name: "SECCION_RECT", args: [400, 400, 50, 1600, 1600, 30, 500, "SI"] };

type Property = (
  section: ReinforcedSection,
) => readonly [value: number, dimension: Dimension, formula?: string];

const gross =
  (depth: "b" | "h"): Property =>
  (section) => {
    const outline = outlineOf(section);
    if (outline instanceof PolygonOutline)
      return [outline.inertia(depth === "b"), "inertia", depth === "b" ? "{Iyy}" : "{Ixx}"];
    const swap = (key: string): string => (key === "{b}" ? "{h}" : "{b}");
    const { inertiaFormula: formula, hasDiameter } = outline;
    const turned = depth === "b" && !hasDiameter ? formula.replace(/\{[bh]\}/g, swap) : formula;
    return [outline.inertia(depth === "b"), "inertia", turned];
  };

const ofBars =
  (depth: "b" | "h"): Property =>
  (section) => {
    if (depth === "b" && !placesBars(section)) throw new NoAnswer("barsUnplaced");
    if (outlineOf(section) instanceof PolygonOutline) {
      const [bars, axis] = [barsOf(section), depth === "b" ? "x" : "y"] as const;
      return [barsMoment(bars, axis, axis), "inertia", barsMomentText(bars, axis, axis)];
    }
    const spread = spreadOfBars(section, depth === "b");
    const Ise = spread * steelArea(section) * (section[depth] / 2 - section.cover) ** 2;
    return [Ise, "inertia", `${Number(spread.toFixed(14))}·{Ast}·({${depth}}/2 − {rec})²`];
  };

const PROPERTIES: Readonly<Record<string, Property | "units">> = {
  b: ({ b }) => [b, "size"],
  h: ({ h }) => [h, "size"],
  fc: ({ fc }) => [fc, "stress"],
  fy: ({ fy }) => [fy, "stress"],
  Es: ({ Es }) => [Es, "stress"],
  Ag: (section) => [grossArea(section), "area", outlineOf(section).areaFormula],
  Ast: (section) => [steelArea(section), "area"],
  Ig: gross("h"),
  Igy: gross("b"),
  Ise: ofBars("h"),
  Isey: ofBars("b"),
  unidades: "units",
};

function ledgerOf(section: ReinforcedSection, ledger: Ledger): Ledger {
  traceSectionData(section, ledger);
  ledger.datum("Ag", [grossArea(section), "area"]);
  ledger.datum("Ast", [steelArea(section), "area"]);
  traceOutline(outlineOf(section), ledger);
  return ledger;
}

const DATO_SECCION = scalarFunction({
  name: "DATO_SECCION",
  group: "strength",
  summary: {
    es: "Una medida, resistencia, área o inercia de una sección de concreto reforzado, en sus unidades.",
    en: "One size, strength, area or inertia of a reinforced section, in its units.",
  },
  notes: { es: "Igy e Isey son las del plano de b.", en: "Igy and Isey are those of the plane of b." },
  clause: "Geometría de la sección",
  parameters: { seccion, dato: choice(PROPERTIES, { es: "El dato que se pide.", en: "The value wanted." }) },
  example: { args: [SECTION, "Ise"], gives: 72_000_000 },
  compute({ seccion, dato }, { units, trace }) {
    if (dato === "units") return units.name;
    const section = reinforced(seccion.section);
    const [value, dimension, formula = ""] = dato(section);
    if (trace)
      ledgerOf(section, new Ledger(trace)).step(
        "sectionProperty",
        "",
        formula,
        [value, dimension],
        "Geometría de la sección",
      );
    return value / units[dimension].scale;
  },
});

const clause = "ACI 318-19 6.6.3.1.1; NSR-10 C.10.10.4.1";

const INERCIA_RELATIVA = scalarFunction({
  name: "INERCIA_RELATIVA",
  group: "member",
  summary: {
    es: "I/Ig de una columna según su acero y sus cargas, de 0.35 a 0.875, para la tercera forma de EI.",
    en: "A column's I/Ig from its steel and its loads, from 0.35 to 0.875, for the third form of EI.",
  },
  clause,
  parameters: {
    seccion,
    Pu,
    Mu: quantity("moment", NOT_NEGATIVE, {
      es: "Magnitud del momento factorizado de primer orden.",
      en: "Magnitude of the factored first-order moment.",
    }),
    eje: plane,
  },
  example: { args: [SECTION, 1000, 100], gives: 0.859 },
  compute({ seccion, Pu, Mu, eje }, { trace }) {
    const section = reinforced(seccion.section);
    const ledger = Ledger.on(trace, { Pu: [Pu, "force"], Mu: [Mu, "moment"] });
    const steps = ledger && ledgerOf(section, ledger);
    return eje === "y"
      ? inertiaShare(section, section.b, Pu, Mu, clause, steps?.scope(",y", { h: "b" }))
      : inertiaShare(section, section.h, Pu, Mu, clause, steps);
  },
});

export const SECTION_DATA_FUNCTIONS = [DATO_SECCION, INERCIA_RELATIVA];
