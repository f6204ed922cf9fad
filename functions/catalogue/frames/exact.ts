import { Effort, MOST_UNPAUSED } from "../../../src/frames/effort";
import { thesisFrame } from "../../../src/frames/regular";
import { recorder } from "../../../src/frames/steps/recorder";
import { exactMagnifier, THESIS_STUDY } from "../../../src/frames/storeys/exact";
import { atMost } from "../../../src/numerics/compare";
import { badInput } from "../../boundary/cells";
import { requiredUnits } from "../../boundary/choices";
import { longScalarFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { optional } from "../../boundary/parameter";
import { POSITIVE, quantity } from "../../boundary/quantities";
import { requireAtLeast, sectionSize, wholeNumber } from "../shared-arguments";
import { CONDITIONS, conditionsOf } from "./thesis-conditions";

export const storeyCount = wholeNumber(1, 100, { es: "Número de pisos.", en: "Number of storeys." });
export const bayCount = wholeNumber(1, 30, {
  es: "Número de crujías, todas iguales.",
  en: "Number of bays, all equal.",
});

export const beamLoad = optional(
  quantity("lineLoad", POSITIVE, {
    es: "Carga uniforme en cada viga; por omisión, 2 tf/m.",
    en: "Uniform load on each beam; by default, 2 tf/m.",
  }),
);

export const roofLoad = optional(
  quantity("force", POSITIVE, {
    es: "Fuerza lateral en la azotea; cada piso más abajo recibe otro tanto más. Por omisión, 5 tf.",
    en: "Lateral force at the roof; each floor below takes as much more. By default, 5 tf.",
  }),
);

export const DELTA_EXACTO = longScalarFunction({
  name: "DELTA_EXACTO",
  group: "frame",
  summary: {
    es: "δ de un marco regular por análisis de segundo orden, para comparar con DELTA_SIMPLE.",
    en: "δ of a regular frame by second-order analysis, to compare with DELTA_SIMPLE.",
  },
  notes: {
    es: "Es el mayor momento de las columnas de un entrepiso en segundo orden entre el de primer orden, en el entrepiso más desfavorable. El primer piso mide h1 y los demás se reparten el resto. Las columnas son cuadradas; lo que no se da es como en la tesis, sin agrietar y sin peso propio.",
    en: "It is a storey's largest column moment in second order over that in first, in the worst storey. The first storey is h1 high and the others share the rest. Columns are square; what is not given is as in the thesis, uncracked and without self-weight.",
  },
  clause: THESIS_STUDY,
  parameters: {
    h: quantity("length", POSITIVE, { es: "Altura total del marco.", en: "Total height of the frame." }),
    b: quantity("length", POSITIVE, { es: "Ancho total del marco.", en: "Total width of the frame." }),
    h1: quantity("length", POSITIVE, { es: "Altura del primer piso.", en: "Height of the first storey." }),
    d: sectionSize({ es: "Lado de las columnas.", en: "Side of the columns." }),
    niveles: storeyCount,
    crujias: bayCount,
    unidades: requiredUnits,
    w: beamLoad,
    F: roofLoad,
    opciones: options(CONDITIONS),
  },
  maxCases: 50_000,
  example: { args: [9.5, 8, 3.5, 30, 3, 3, "MKS"], gives: 1.011 },
  solver(isExplaining) {
    // The frames of one call share a count of their work, which tells when to pause.
    const effort = new Effort(isExplaining ? MOST_UNPAUSED : Infinity);
    return function* ({ h, b, h1, d, niveles, crujias, w, F, opciones }, { units, trace }) {
      const [upper, span] = [(h - h1) / (niveles - 1), b / crujias];
      requireAtLeast(["h1", [h1, "length"]], ["d", [d, "size"]], units);
      requireAtLeast(["h", [h, "length"]], ["h1", [h1, "length"]], units);
      requireAtLeast(["b/crujias", [span, "length"]], ["d", [d, "size"]], units);
      if (niveles > 1)
        requireAtLeast(["(h − h1)/(niveles − 1)", [upper, "length"]], ["d", [d, "size"]], units);
      else if (!atMost(h, h1))
        throw badInput({
          es: "Con un solo nivel, h debe ser igual a h1.",
          en: "With one storey, h must equal h1.",
        });

      const conditions = conditionsOf(opciones, w, F);
      if (trace) {
        const given = { h: [h, "length"], h1: [h1, "length"], b: [b, "length"], niveles, crujias } as const;
        const note = recorder(trace, THESIS_STUDY, given);
        if (niveles > 1) note("storeyHeight", "h2", [upper, "length"], "({h} − {h1}) / ({niveles} − 1)");
        note("barLength", "L", [span, "length"], "{b} / {crujias}");
        note("barProperty", "E", [conditions.E, "stress"]);
        note("barLoad", "w", [conditions.w, "lineLoad"]);
        note("nodeLoad", "F", [conditions.F, "force"]);
      }
      const heights = Array.from({ length: niveles }, (_, storey) => (storey === 0 ? h1 : upper));
      const frame = thesisFrame({ heights, spans: new Array<number>(crujias).fill(span) }, d, conditions);
      return yield* exactMagnifier(frame, effort, trace);
    };
  },
});
