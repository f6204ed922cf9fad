import { classifyFrame, simplifiedMagnifier } from "../../../src/stability/simplified";
import { optionalUnits } from "../../boundary/choices";
import { scalarFunction } from "../../boundary/define";
import { POSITIVE, quantity } from "../../boundary/quantities";
import { OUTCOME_WORDS } from "../../texts/results";
import { requireAtLeast, sectionSize } from "../shared-arguments";

const clause = "Tesis de esbeltez, 3.4";

const column = {
  h1: quantity("length", POSITIVE, { es: "Altura de la columna.", en: "Height of the column." }),
  d: sectionSize({ es: "Peralte de la columna.", en: "Depth of the column." }),
  unidades: optionalUnits,
};

export const CLASE_MARCO = scalarFunction({
  name: "CLASE_MARCO",
  group: "simplified",
  summary: {
    es: "Clase de esbeltez de un entrepiso según h1/d, por el criterio simplificado.",
    en: "Slenderness class of a storey from h1/d, by the simplified criterion.",
  },
  notes: {
    es: '"poco esbelta" hasta 5, "moderadamente esbelta" hasta 10, "muy esbelta" hasta 15 y "fuera de alcance" por encima. El límite pertenece a la clase inferior.',
    en: '"poco esbelta" up to 5, "moderadamente esbelta" up to 10, "muy esbelta" up to 15 and "fuera de alcance" above. A limit belongs to the lower class.',
  },
  clause,
  parameters: column,
  example: { args: [3.5, 0.5], gives: "moderadamente esbelta" },
  compute({ h1, d }, { units, trace }) {
    requireAtLeast(["h1", [h1, "length"]], ["d", [d, "size"]], units);
    return OUTCOME_WORDS[classifyFrame(h1, d, trace)];
  },
});

export const DELTA_SIMPLE = scalarFunction({
  name: "DELTA_SIMPLE",
  group: "simplified",
  summary: {
    es: "Factor de amplificación δ por el criterio simplificado, para prediseño.",
    en: "Magnifier δ by the simplified criterion, for preliminary design.",
  },
  notes: {
    es: "Es una envolvente de marcos planos con f'c = 200 kgf/cm², 2 t/m y h/b hasta cerca de 4, y no siempre queda del lado seguro. Con h1/d > 15 o δ > 1.5 da #N/A.",
    en: "It is an envelope of plane frames with f'c = 200 kgf/cm², 2 t/m and h/b up to about 4, and it is not always safe. With h1/d > 15 or δ > 1.5 it gives #N/A.",
  },
  clause,
  parameters: {
    h: quantity("length", POSITIVE, { es: "Altura total del marco.", en: "Total height of the frame." }),
    b: quantity("length", POSITIVE, { es: "Ancho total del marco.", en: "Total width of the frame." }),
    ...column,
  },
  example: { args: [9.5, 8, 3.5, 0.5], gives: 1.059 },
  compute({ h, b, h1, d }, { units, trace }) {
    requireAtLeast(["h1", [h1, "length"]], ["d", [d, "size"]], units);
    requireAtLeast(["h", [h, "length"]], ["h1", [h1, "length"]], units);
    return simplifiedMagnifier(h, b, h1, d, trace);
  },
});
