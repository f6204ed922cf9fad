/** An equation or section of the study of load factors for slender columns that this folder follows. */
export function study(part: string): string {
  return `Factores óptimos de carga, ${part}`;
}

export const FORM_CLAUSE = "FORM (Hasofer y Lind; Rackwitz y Fiessler)";
export const IMPORTANCE_CLAUSE = "Muestreo por importancia";
