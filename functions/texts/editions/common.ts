// Words that editions of several families share.
import type { Text } from "../../language";

export const yieldUpTo = (limit: string): Text => ({ es: `fy hasta ${limit}`, en: `fy up to ${limit}` });

export const steelBetween = (least: number | string, most: number): Text => ({
  es: `De ${least} a ${most} %`,
  en: `${least} to ${most} %`,
});

export const whereSlender = (sign: ">" | "≥"): Text => ({
  es: `Si lu/r ${sign} 35/√(Pu/(f'c·Ag))`,
  en: `Where lu/r ${sign} 35/√(Pu/(f'c·Ag))`,
});

export const indexFormUpTo = (limit: number): Text => ({
  es: `1/(1 − Q), hasta ${limit}`,
  en: `1/(1 − Q), up to ${limit}`,
});

export const CLAUSE_NUMBERS: Text = { es: "Sus números", en: "Their numbers" };

export const OWN_GENERAL_METHOD: Text = {
  es: "Elección de Esbeltez: esfuerzos y módulos por 0.75, deformaciones por 1 + φef y excentricidad de k·lu/400",
  en: "Esbeltez's choice: stresses and moduli times 0.75, strains times 1 + φef, and an eccentricity of k·lu/400",
};
