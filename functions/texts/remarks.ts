import type { Remark, RemarkName } from "../../src/codes/remarks";
import type { Language, Text } from "../language";

const REMARKS: Readonly<Record<RemarkName, Text>> = {
  nonSway: { es: "Sin desplazamiento lateral", en: "No sway" },
  bracedByWalls: { es: "Restringido por muros o contravientos", en: "Restrained by walls or braces" },
  assumedNonSway: {
    es: "Sin datos del entrepiso, se supone sin desplazamiento lateral",
    en: "With no storey data, taken not to sway",
  },
  swayByIndex: { es: "Con desplazamiento lateral, δs = 1/(1 − indice)", en: "Sway, δs = 1/(1 − indice)" },
  swayByLoads: { es: "Con desplazamiento lateral, δs por ΣPu/ΣPc", en: "Sway, δs from ΣPu/ΣPc" },
  swayGiven: { es: "Con desplazamiento lateral, δs dado", en: "Sway, δs as given" },
  swayGivenBelowIndex: {
    es: "Con desplazamiento lateral; el δs dado es menor que 1/(1 − indice)",
    en: "Sway; the δs given is less than 1/(1 − indice)",
  },
  unbracedAlone: {
    es: "Con k > 1 la columna se desplaza por sí sola: Cm = 1",
    en: "With k > 1 the column sways by itself: Cm = 1",
  },
  factorAssumed: {
    es: "Sin factor, se tomó 1: en sismo, dé Q o q",
    en: "With no factor, 1 was taken: for an earthquake, give Q or q",
  },
  gravityUnchecked: {
    es: "Falta Pgrav para revisar la estabilidad bajo gravedad",
    en: "Pgrav is needed to check stability under gravity",
  },
  driftLimitUnchecked: { es: "Sin Cd, solo se revisó θ ≤ 0.25", en: "With no Cd, only θ ≤ 0.25 was checked" },
  magnifierNearLimit: {
    es: "δs > 1.4: las columnas pueden pasar del límite de segundo orden",
    en: "δs > 1.4: the columns may pass the second-order limit",
  },
  kRaised: {
    es: "Con desplazamiento lateral se tomó k = 1, el mínimo",
    en: "With sway, k was taken as 1, its least",
  },
  short: { es: "Esbeltez del miembro despreciable", en: "The member's slenderness may be ignored" },
  slender: { es: "Esbelta: momento amplificado con δns", en: "Slender: moment magnified by δns" },
  slenderWithSway: {
    es: "Esbelta: revisada entre los extremos, con el Pc de k sin desplazamiento",
    en: "Slender: checked between the ends, with the Pc of the braced k",
  },
  endsGovern: { es: "Rigen los momentos extremos", en: "The end moments govern" },
  designB: { es: "Diseño B", en: "Design B" },
  designC: { es: "Diseño C", en: "Design C" },
  lateralAxialMissing: {
    es: "Sin Ps, no se amplificó la carga axial de sismo",
    en: "With no Ps, the seismic axial load was not magnified",
  },
  minimumGoverns: { es: "Rige el momento mínimo", en: "The minimum moment governs" },
  pastOtherEditionsLimit: {
    es: "Mc pasa de 1.4 veces el momento de primer orden, que esta edición limita solo en los extremos",
    en: "Mc is past 1.4 times the first-order moment, which this edition limits only at the ends",
  },
  nominalStiffness: { es: "Esbelta: rigidez nominal", en: "Slender: nominal stiffness" },
  nominalStiffnessWithoutBars: {
    es: "Esbelta: rigidez nominal, que sin el refuerzo supone al menos 1 % de acero",
    en: "Slender: nominal stiffness, which without the bars assumes at least 1 % of steel",
  },
  nominalCurvature: { es: "Esbelta: curvatura nominal", en: "Slender: nominal curvature" },
  creepAssumed: { es: "Se supuso φef = 2.5·βd", en: "φef = 2.5·βd was assumed" },
  secondAxis: { es: "Segundo eje", en: "Second axis" },
  secondAxisCopied: {
    es: "El segundo eje toma k o ψ del primero",
    en: "The second axis takes k or ψ from the first",
  },
  weakAxisUnchecked: { es: "No se revisó el eje débil, b < h", en: "The weak axis, b < h, was not checked" },
  noSection: {
    es: "Sin seccion, no se revisó la resistencia",
    en: "With no seccion, strength was not checked",
  },
  sectionStrength: { es: "Resistencia por el bloque de esfuerzos", en: "Strength by the stress block" },
  rotatingAxis: {
    es: "Resistencia biaxial por giro del eje neutro",
    en: "Biaxial strength by a rotating neutral axis",
  },
  bresler: { es: "Resistencia biaxial por Bresler", en: "Biaxial strength by Bresler" },
  axialLimit: {
    es: "Pu pasa de la mayor carga admisible, y relacion es su cociente",
    en: "Pu is past the largest load allowed, and relacion is their ratio",
  },
  offCentre: {
    es: "Tan cerca de su límite axial, la sección no resiste estos momentos",
    en: "So near its axial limit, the section cannot carry these moments",
  },
  otherSignGoverns: {
    es: "Rige el momento del otro extremo, por el acero desigual",
    en: "The other end's moment governs, as the steel is unequal",
  },
  barsUnplaced: {
    es: "No se revisó la resistencia: con dos ejes, use SECCION_BARRAS",
    en: "Strength was not checked: with two axes, use SECCION_BARRAS",
  },
  littleSteel: { es: "El acero es menor que el mínimo", en: "The steel is below the minimum" },
  muchSteel: { es: "El acero pasa del máximo", en: "The steel is above the maximum" },
  noSteelSuffices: {
    es: "No se halló un acero, dentro de los límites, con el que cumpla",
    en: "No steel within the limits was found with which it passes",
  },
  reconstructed: {
    es: "El procedimiento de NSR-98 es una reconstrucción",
    en: "The NSR-98 procedure is a reconstruction",
  },
};

/** The notes written so far, as a tree of their remarks. A table repeats a few notes many times. */
interface Notes {
  text?: Text;
  readonly after: Map<string | undefined, Notes>;
}

const WRITTEN: Notes = { after: new Map() };

function follow({ after }: Notes, key: string | undefined): Notes {
  let next = after.get(key);
  if (!next) after.set(key, (next = { after: new Map() }));
  return next;
}

export function noteOf(remarks: readonly Remark[]): Text {
  let notes = WRITTEN;
  for (const [name, clause] of remarks) notes = follow(follow(notes, name), clause);
  const write = (language: Language): string =>
    remarks
      .map(
        ([name, clause]) =>
          `${REMARKS[name][language]}${clause ? ` (${clause})` : ""}${name === "secondAxis" ? ":" : "."}`,
      )
      .join(" ");
  return (notes.text ??= { es: write("es"), en: write("en") });
}
