// A slender column bent about both axes, by the general method.
import { biaxialRatio } from "../../../src/nonlinear/biaxial/strength";
import { GENERAL } from "../../../src/nonlinear/general-method";
import { options } from "../../boundary/options";
import { optional } from "../../boundary/parameter";
import { ANY_SIGN, between, NOT_NEGATIVE, POSITIVE, quantity } from "../../boundary/quantities";
import { seccion } from "../sections/section-text";
import { requireAtLeast } from "../shared-arguments";
import { END_RATIO, N } from "./column";
import { costOfLaws, LAW_OPTIONS, lawsOf } from "./laws";
import { slicedFunction } from "./sliced";

/** In cases of the model column. */
const COST = 400;
const MAX_RATIO = 1000;

export const COLUMNA_BIAXIAL = slicedFunction({
  name: "COLUMNA_BIAXIAL",
  group: "column",
  summary: {
    es: "Demanda entre capacidad de una columna esbelta en flexión biaxial, por el método general en los dos planos a la vez.",
    en: "The demand over the capacity of a slender column bent about both axes, by the general method in both planes at once.",
  },
  notes: {
    es: "Da 1/λ, donde λ es el mayor factor de los dos momentos de primer orden bajo N constante: resiste si no pasa de 1. Sin opciones es nominal, sin factores de reducción ni flujo plástico. Si la columna se aplasta o pandea bajo N, da #N/A. No incluye la torsión.",
    en: "It gives 1/λ, where λ is the largest factor on both first-order moments under constant N: the column holds if that is at most 1. With no options it is nominal, with no resistance factors or creep. When N alone crushes or buckles the column, it gives #N/A. Torsion is left out.",
  },
  clause: GENERAL,
  parameters: {
    seccion,
    N,
    M: quantity("moment", ANY_SIGN, {
      es: "Momento de primer orden en el plano de h; positivo si comprime la mayor y.",
      en: "First-order moment in the plane of h; positive when it compresses the largest y.",
    }),
    My: quantity("moment", ANY_SIGN, {
      es: "Momento de primer orden en el plano de b, en el mismo extremo; positivo si comprime la mayor x.",
      en: "First-order moment in the plane of b, at the same end; positive when it compresses the largest x.",
    }),
    Le: quantity("length", POSITIVE, {
      es: "Longitud efectiva en el plano de h.",
      en: "Effective length in the plane of h.",
    }),
    Ley: optional(
      quantity("length", POSITIVE, {
        es: "Longitud efectiva en el plano de b; por omisión, Le.",
        en: "Effective length in the plane of b; by default, Le.",
      }),
    ),
    ea: optional(
      quantity("length", NOT_NEGATIVE, {
        es: "Flecha inicial, en la dirección más desfavorable; por omisión, max(Le/300, h/20, 20 mm) con los datos de cada plano. Con 0 no se incluye.",
        en: "Initial bow, in the worst direction; by default, max(Le/300, h/20, 20 mm) with each plane's own figures. Give 0 to leave it out.",
      }),
    ),
    opciones: options({
      extremos: optional(
        quantity("none", END_RATIO, {
          es: "Momento del otro extremo entre M, positivo en curvatura simple; por omisión, 1.",
          en: "The other end's moment over M, positive in single curvature; by default, 1.",
        }),
      ),
      extremosy: optional(
        quantity("none", between(-MAX_RATIO, MAX_RATIO), {
          es: "Momento del otro extremo entre My; por omisión, 1, aunque se dé extremos. Pasa de 1 si el mayor My está en el otro extremo.",
          en: "The other end's moment over My; by default, 1, even where extremos is given. It passes 1 where the larger My is at the other end.",
        }),
      ),
      ...LAW_OPTIONS,
    }),
  },
  returns: "none",
  example: {
    args: [{ name: "SECCION_BARRAS", args: [40, 40, 4, 4, 4, "20mm", 240, 4200, "MKS"] }, 100, 15, 10, 5],
    gives: 0.787,
  },
  cost: ({ opciones }) => COST * (1 + costOfLaws(opciones) / 25),
  compute({ seccion: stated, N: load, M, My, Le, Ley = Le, ea, opciones }, { trace }) {
    const { section, units } = stated;
    requireAtLeast(["Le", [Le, "length"]], ["h", [section.h, "size"]], units);
    requireAtLeast(["Ley", [Ley, "length"]], ["b", [section.b, "size"]], units);
    const { extremos = 1, extremosy = 1 } = opciones;
    const ends = { A: [M, My], B: [extremos * M, extremosy * My] } as const;
    const laws = lawsOf(opciones, stated);
    return biaxialRatio({ section, laws, N: load, lengths: [Le, Ley], ea, ...ends }, trace);
  },
});
