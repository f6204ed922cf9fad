// Values that do not depend on the add-in: each is a closed form, or a printed constant.
import type { Text } from "../../functions/language";
import type { Trial } from "./trial";

/** The first positive root of tan x = x (Abramowitz and Stegun, table 4.19). */
const TAN_ROOT = 4.493409457909064;

const KNOWN: readonly (readonly [call: string, value: number, source: string])[] = [
  ['K_ARRIOSTRADO("empotrado","articulado")', Math.PI / TAN_ROOT, "π/x, tan x = x"],
  ['K_DESPLAZABLE("empotrado","articulado")', 2, "Euler"],
  ["CARGA_CRITICA(1000,1,2)", (Math.PI ** 2 * 1000) / 4, "π²·EI/l²"],
  ["DELTA_NS(450,1000)", 2.5, "1/(1 − 450/750)"],
  ["DELTA_S(0.2)", 1.25, "1/(1 − 0.2)"],
  ["INDICE_ESTABILIDAD(1000,0.02,100,4)", 0.05, "ΣP·Δ/(V·h)"],
  ['MODULO_EC(25,"ACI-318-19","SI")', 23_500, "4700·√f′c, ACI 318-19 19.2.2.1"],
  ['MOMENTO_MINIMO(1000,500,"ACI-318-19","SI")', 30, "Pu·(15 + 0.03·h), ACI 318-19 6.6.4.5.4"],
  ["VOLADIZO_FLECHA(1,1,1,1)", Math.tan(1) - 1, "tan 1 − 1"],
  ["MERCHANT_RANKINE(3,6)", 2, "1/(1/3 + 1/6)"],
  ["BETA_CORNELL(200,20,100,15)", 4, "100/√(20² + 15²)"],
  ["PROB_FALLA(3)", 0.001349898031630095, "Φ(−3)"],
];

const WRONG_NUMBER: Text = {
  es: "No use los resultados de este equipo, y reporte el error.",
  en: "Do not use results from this computer, and report the fault.",
};

/** A column with every input, and one more like it that lacks M1. */
export const COLUMN_TABLE = [
  ["id", "b", "h", "fc", "lu", "k", "Pu", "M1", "M2", "betad"],
  ["C1", 400, 400, 28, 5, 1, 800, 80, 100, 0.6],
  ["C2", 400, 400, 28, 5, 1, 800, null, 100, 0.6],
] as const;

/** C1's magnified moment in kN·m, by ACI 318-19 6.6.4: EI = 0.4·Ec·Ig/(1 + βd), Cm = 0.6 + 0.4·80/100. */
const STIFFNESS = (0.4 * 4700e3 * Math.sqrt(28) * (0.4 ** 4 / 12)) / 1.6;
export const COLUMN_MOMENT = (100 * 0.92) / (1 - 800 / ((0.75 * Math.PI ** 2 * STIFFNESS) / 5 ** 2));

export const KNOWN_VALUES: readonly Trial[] = KNOWN.map(([call, value, source]) => {
  const title = `ESB.${call}: ${source}`;
  return {
    id: call.slice(0, call.indexOf("(")),
    title: { es: title, en: title },
    advice: WRONG_NUMBER,
    needsFunctions: true,
    observe: async (scratch) => ({
      expected: [value],
      seen: (await scratch.calculate(`ESB.${call}`)).flat(),
    }),
  };
});
