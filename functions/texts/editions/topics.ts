import type { Standing, Topic } from "../../../src/codes/provisions";
import type { Text } from "../../language";

/** What an edition says on each topic. A bare string reads the same in both languages. */
export type Wording = Readonly<Partial<Record<Topic, Text | string>>>;

export const STANDINGS: Readonly<Record<Standing, Text>> = {
  confirmed: { es: "confirmada", en: "confirmed" },
  secondHand: { es: "de segunda mano", en: "second-hand" },
  unconfirmed: { es: "sin confirmar", en: "unconfirmed" },
};

export const RULE_HEADERS: readonly Text[] = [
  { es: "Regla", en: "Rule" },
  { es: "Valor", en: "Value" },
  { es: "Cláusula", en: "Clause" },
  { es: "Respaldo", en: "Standing" },
];

export const TOPIC_TITLES: Readonly<Record<Topic, Text>> = {
  index: { es: "Índice", en: "Index" },
  noSway: { es: "Sin desplazamiento lateral", en: "No sway" },
  seismicIndex: { es: "Índice con sismo", en: "Seismic index" },
  swayMagnifier: { es: "δs", en: "δs" },
  indexLimit: { es: "Índice máximo", en: "Largest index" },
  gravityStability: { es: "Estabilidad bajo gravedad", en: "Stability under gravity" },
  globalEffects: { es: "Efectos globales", en: "Global effects" },
  leastSize: { es: "Dimensiones mínimas", en: "Least sizes" },
  walls: { es: "Pilares-pared", en: "Walls" },
  length: { es: "k", en: "k" },
  imperfection: { es: "Imperfección", en: "Imperfection" },
  slenderness: { es: "Esbeltez", en: "Slenderness" },
  storeyLength: { es: "k del entrepiso", en: "The storey's k" },
  notionalLoads: { es: "Cargas nocionales", en: "Notional loads" },
  creep: { es: "Fluencia", en: "Creep" },
  magnifier: { es: "δns", en: "δns" },
  uniformMoment: { es: "Cm = 1", en: "Cm = 1" },
  nominalStiffness: { es: "Rigidez nominal", en: "Nominal stiffness" },
  nominalCurvature: { es: "Curvatura nominal", en: "Nominal curvature" },
  approximateCurvature: { es: "Curvatura aproximada", en: "Approximate curvature" },
  approximateStiffness: { es: "Rigidez κ", en: "κ stiffness" },
  along: { es: "A lo largo de una columna que se desplaza", en: "Along a sway column" },
  momentLimit: { es: "Límite de segundo orden", en: "Second-order limit" },
  minimumMoment: { es: "Excentricidad mínima", en: "Minimum eccentricity" },
  bothMinimums: { es: "Mínimos en dos ejes", en: "Minimums about two axes" },
  modulus: { es: "Ec, MPa", en: "Ec, MPa" },
  secondClass: { es: "Concreto de clase 2", en: "Class 2 concrete" },
  otherPrintings: { es: "Constantes en kgf/cm²", en: "Constants in kgf/cm²" },
  block: { es: "Bloque de esfuerzos", en: "Stress block" },
  tubeWalls: { es: "Paredes del tubo", en: "The tube's walls" },
  tubeCompression: { es: "Resistencia axial", en: "Axial strength" },
  tubeBending: { es: "Resistencia a flexión", en: "Bending strength" },
  tubeInteraction: { es: "Interacción", en: "Interaction" },
  narrowing: { es: "Zona que se estrecha", en: "A zone that narrows" },
  factor: { es: "Factor de resistencia", en: "Resistance factor" },
  confinedFactor: { es: "Con confinamiento", en: "With confinement" },
  axialCap: { es: "Tope de carga axial", en: "Axial cap" },
  biaxial: { es: "Flexión en dos ejes", en: "Two axes" },
  materials: { es: "Materiales", en: "Materials" },
  steel: { es: "Cuantía", en: "Steel" },
  combinations: { es: "Combinaciones, si son de COMBINACIONES", en: "Combinations, if from COMBINACIONES" },
  lateralCombinations: { es: "Las de carga lateral", en: "Those with lateral load" },
  generalMethod: { es: "metodo=general", en: "metodo=general" },
  clauses: { es: "Cláusulas", en: "Clauses" },
};
