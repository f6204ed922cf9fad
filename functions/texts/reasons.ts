import type { NoAnswer, Reason } from "../../src/no-answer";
import { formatQuantity, type UnitSystem } from "../boundary/units";
import { fill, type Text } from "../language";

const REASONS: Record<Reason, Text> = {
  unstable: {
    es: "Columna inestable: Pu = {Pu} debe ser menor que phiK·Pc = {limit}.",
    en: "Unstable column: Pu = {Pu} must be less than phiK·Pc = {limit}.",
  },
  storeyUnstable: {
    es: "Entrepiso inestable: indice = {Q} debe ser menor que 1.",
    en: "Unstable storey: indice = {Q} must be less than 1.",
  },
  storeyLoadUnstable: {
    es: "Entrepiso inestable: sumaPu = {Pu} debe ser menor que phiK·sumaPc = {limit}.",
    en: "Unstable storey: sumaPu = {Pu} must be less than phiK·sumaPc = {limit}.",
  },
  needsSecondOrder: {
    es: "Con indice = {Q}, 1/(1 − indice) = {delta} pasa de {limit}, el límite del método. Haga un análisis de segundo orden o, con ACI, use DELTA_S_PC.",
    en: "With indice = {Q}, 1/(1 − indice) = {delta} is past {limit}, the method's limit. Run a second-order analysis or, under ACI, use DELTA_S_PC.",
  },
  mechanism: {
    es: "Con psiA y psiB articulados, una columna desplazable es un mecanismo. Al menos un extremo debe restringir el giro.",
    en: "With psiA and psiB both pinned, a sway column is a mechanism. At least one end must restrain rotation.",
  },
  columnOutOfScope: {
    es: "h1/d = {aspect} está fuera del criterio simplificado, que llega a {limit}. Haga un análisis de segundo orden.",
    en: "h1/d = {aspect} is outside the simplified criterion, which ends at {limit}. Run a second-order analysis.",
  },
  frameOutOfScope: {
    es: "Con h/b = {aspect}, δ sería {delta}, y el criterio simplificado llega a {limit}. Haga un análisis de segundo orden.",
    en: "With h/b = {aspect}, δ would be {delta}, and the simplified criterion ends at {limit}. Run a second-order analysis.",
  },
  crushed: {
    es: "La sección se aplasta: N = {N} debe ser menor que su resistencia a compresión pura, {limit}.",
    en: "The section is crushed: N = {N} must be less than its squash load, {limit}.",
  },
  buckled: {
    es: "Con Le = {Le}, la columna pandea bajo N = {N} aun sin momento. Reduzca N o Le, o aumente la sección.",
    en: "With Le = {Le}, the column buckles under N = {N} even with no moment. Reduce N or Le, or enlarge the section.",
  },
  noMomentLeft: {
    es: "Con Le = {Le} y ea = {ea}, la columna no resiste N = {N} con ningún momento positivo. Reduzca N o Le, o aumente la sección.",
    en: "With Le = {Le} and ea = {ea}, the column cannot carry N = {N} with any positive moment. Reduce N or Le, or enlarge the section.",
  },
  noConvergence: {
    es: "El cálculo no convergió con estos datos, así que no hay resultado.",
    en: "The calculation did not converge for these inputs, so there is no result.",
  },
};

export function explainReason({ reason, values }: NoAnswer, units: UnitSystem): Text {
  const show = (key: string): string => {
    const value = values[key];
    return value === undefined ? key : formatQuantity(value, units, 6);
  };
  // Each language is written only when read: a call needs one, and a range can fail in every row.
  return {
    get es() {
      return fill(REASONS[reason].es, show);
    },
    get en() {
      return fill(REASONS[reason].en, show);
    },
  };
}
