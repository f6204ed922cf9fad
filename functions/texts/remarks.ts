import type { Remark, RemarkName } from "../../src/codes/remarks";
import { fill, type Language, type Text } from "../language";

const REMARKS: Readonly<Record<RemarkName, Text>> = {
  nonSway: { es: "Sin desplazamiento lateral", en: "No sway" },
  bracedByWalls: { es: "Restringido por muros o contravientos", en: "Restrained by walls or braces" },
  assumedNonSway: {
    es: "Sin datos del entrepiso, se supone sin desplazamiento lateral",
    en: "With no storey data, taken not to sway",
  },
  swayByIndex: { es: "Con desplazamiento lateral, δs = 1/(1 − indice)", en: "Sway, δs = 1/(1 − indice)" },
  swayByLoads: { es: "Con desplazamiento lateral, δs por ΣPu/ΣPc", en: "Sway, δs from ΣPu/ΣPc" },
  swayByFrames: { es: "B2 = 1/(1 − indice/RM)", en: "B2 = 1/(1 − indice/RM)" },
  swayAllFramed: {
    es: "B2 = 1/(1 − indice/0.85), con toda la carga en marcos rígidos",
    en: "B2 = 1/(1 − indice/0.85), with all the load on moment frames",
  },
  byEffectiveLength: { es: "Método de la longitud efectiva", en: "Effective length method" },
  byDirectAnalysis: {
    es: "Análisis directo: las fuerzas y el índice deben venir de la rigidez reducida",
    en: "Direct analysis: the forces and the index must come from the reduced stiffness",
  },
  storeyLength: {
    es: "Rige el k con el que pandea el entrepiso; si la columna no es de un marco rígido, dé psiA y psiB articulados",
    en: "The k at which the storey buckles governs; if the column is not in a moment frame, give psiA and psiB as pinned",
  },
  cantileverLength: { es: "Se tomó k = 2 para el voladizo", en: "k = 2 was taken for the cantilever" },
  notionalAdded: {
    es: "Cuenta Mmin, el momento de las cargas nocionales",
    en: "Mmin, the moment of the notional loads, counts",
  },
  noncompactWall: { es: "Pared no compacta", en: "Noncompact wall" },
  slenderWall: { es: "Pared esbelta", en: "Slender wall" },
  roundedCorners: { es: "Esquinas de radio 2t", en: "Corners of radius 2t" },
  tubeInteraction: {
    es: "Tubo relleno, con t como espesor de diseño, por la ecuación H1-1",
    en: "Filled tube, with t as its design thickness, by eq. H1-1",
  },
  swayGiven: { es: "Con desplazamiento lateral, δs dado", en: "Sway, δs as given" },
  swayGivenBelowIndex: {
    es: "Con desplazamiento lateral; el δs dado es menor que 1/(1 − indice)",
    en: "Sway; the δs given is less than 1/(1 − indice)",
  },
  unbracedAlone: {
    es: "La columna se desplaza por sí sola, como un voladizo: Cm = 1",
    en: "The column sways by itself, as a cantilever: Cm = 1",
  },
  factorAssumed: {
    es: "Sin factor, se tomó 1: en sismo, dé Q o q, o 0.75·R en E060",
    en: "With no factor, 1 was taken: for an earthquake, give Q or q, or 0.75·R under E060",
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
    es: "Sin Ps, no se amplificó la carga axial de las cargas laterales",
    en: "With no Ps, the lateral loads' axial force was not magnified",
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
  generalMethod: {
    es: "Método general en los dos planos, con materiales de diseño",
    en: "General method in both planes, with design materials",
  },
  generalUnconfirmed: {
    es: "Análisis no lineal en los dos planos; la norma no fija sus materiales, y los usados no están confirmados",
    en: "Nonlinear analysis in both planes; the code does not fix its materials, and those used are unconfirmed",
  },
  generalFallsShort: {
    es: "La columna falla antes de alcanzar sus momentos: Mc lleva la amplificación que tiene al fallar",
    en: "The column gives out before it reaches its moments: Mc has the magnification that it has then",
  },
  generalNotNeeded: {
    es: "La norma no pide aquí un análisis no lineal, y metodo=general no actúa",
    en: "The code asks for no nonlinear analysis here, so metodo=general does not act",
  },
  memberGoverns: {
    es: "Rige la columna entera en el análisis no lineal",
    en: "The whole column governs, in the nonlinear analysis",
  },
  swayByGammaZ: { es: "Con desplazamiento lateral, δs = 0.95·γz", en: "Sway, δs = 0.95·γz" },
  wholeBuilding: {
    es: "indice es el de todo el edificio, 1 − 1/γz: {detail} entrepisos",
    en: "indice is the whole building's, 1 − 1/γz: {detail} storeys",
  },
  largestIndex: {
    es: "γz pide un edificio de al menos cuatro entrepisos en orden: se tomó el mayor índice de la tabla",
    en: "γz needs a building of at least four storeys in order: the table's largest index was taken",
  },
  thinColumn: { es: "Lado menor de 19 cm: acciones por γn", en: "A side under 19 cm: actions times γn" },
  lengthAsGiven: {
    es: "Se tomó lu como le, el menor de l0 + h y l",
    en: "lu was taken as le, the lesser of l0 + h and l",
  },
  onlyMinimumBows: {
    es: "Esbeltez despreciable con las cargas, pero no con el momento mínimo",
    en: "Slenderness may be ignored under the loads, but not under the minimum moment",
  },
  approximateCurvature: {
    es: "Pilar estándar con curvatura aproximada",
    en: "Standard column, by approximate curvature",
  },
  approximateStiffness: {
    es: "Pilar estándar con rigidez κ aproximada",
    en: "Standard column, by approximate κ stiffness",
  },
  envelopeGoverns: {
    es: "Rige la envolvente de momentos mínimos",
    en: "The envelope of minimum moments governs",
  },
  creepAssumed: { es: "Se supuso φef = 2.5·βd", en: "φef = 2.5·βd was assumed" },
  secondAxis: { es: "Segundo eje", en: "Second axis" },
  secondAxisCopied: {
    es: "El segundo eje toma k o ψ del primero",
    en: "The second axis takes k or ψ from the first",
  },
  secondAxisAssumed: {
    es: "Sin datos, se toma sin momentos, con la longitud y los extremos del primero",
    en: "With no data, taken with no moments and with the length and ends of the first",
  },
  secondAxisGoverns: { es: "Rige el segundo eje", en: "The second axis governs" },
  bracedAcross: { es: "Arriostrada en todo el plano de b", en: "Braced all along the plane of b" },
  weakAxisUnshown: {
    es: "Mc no cubre el eje débil, b < h: dé M1y y M2y para ver su momento",
    en: "Mc does not cover the weak axis, b < h: give M1y and M2y to see its moment",
  },
  otherAxisUnstable: {
    es: "Con la misma longitud, la columna es inestable en el plano de b, su eje débil",
    en: "With the same length, the column is unstable in the plane of b, its weak axis",
  },
  otherAxisUnchecked: {
    es: "Con la misma longitud, el método no da resultado en el plano de b: revise ese eje, débil o no",
    en: "With the same length, the method has no result in the plane of b: check that axis, weak or not",
  },
  tension: { es: "Tensión axial: la esbeltez no cuenta", en: "Axial tension: slenderness does not count" },
  inclination: { es: "Con la inclinación del entrepiso", en: "With the storey's inclination" },
  storeyCarriesCantilever: {
    es: "El entrepiso desplaza al voladizo más que su propia carga",
    en: "The storey moves the cantilever further than its own load does",
  },
  swayRelieves: {
    es: "δs reduce el momento, así que la sección se revisó con δs = 1",
    en: "δs lowers the moment, so the section was checked with δs = 1",
  },
  lateralMomentsMissing: {
    es: "Sin M1s ni M2s, δs no amplificó ningún momento",
    en: "With no M1s or M2s, δs magnified no moment",
  },
  cantileverUndeclared: {
    es: "Diga en voladizo si la columna se desplaza por sí sola",
    en: "Say in voladizo whether the column sways by itself",
  },
  storeyMissing: {
    es: "Falta el índice de un plano en el que el entrepiso puede desplazarse",
    en: "The index is missing for a plane in which the storey may sway",
  },
  spanMomentMissing: {
    es: "Sin Mclaro, Mc no incluye el momento de la carga transversal",
    en: "With no Mclaro, Mc leaves out the moment of the transverse load",
  },
  classAssumed: {
    es: "Se supuso concreto de clase 1, aunque con este f'c suele ser de clase 2: dé la opción clase",
    en: "Class 1 concrete was assumed, though at this f'c it is usually class 2: give the option clase",
  },
  barLayout: { es: "Barras por cara: {detail}", en: "Bars a face: {detail}" },
  barsUnread: { es: "Sin fy ni rec, no se leyó armado", en: "With no fy or rec, armado was not read" },
  axialGoverns: { es: "Rige la carga axial", en: "The axial load governs" },
  radialRatio: { es: "relacion es radial", en: "relacion is radial" },
  passesByBreslerAlone: {
    es: "Cumple solo por Bresler: por giro del eje neutro, la relación es {detail}",
    en: "It passes by Bresler alone: by a rotating neutral axis, the ratio is {detail}",
  },
  steelUndecided: {
    es: "El acero requerido depende de un dato que falta: {detail}",
    en: "The steel needed depends on an input that is missing: {detail}",
  },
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
    es: "Pu pasa de la mayor carga admisible",
    en: "Pu is past the largest load allowed",
  },
  offCentre: {
    es: "Tan cerca de su límite axial, la sección no resiste sin momento, y relacion es radial",
    en: "So near its axial limit, the section does not stand with no moment, and relacion is radial",
  },
  signsMatter: {
    es: "Sección asimétrica: M positivo comprime la mayor y, y My la mayor x",
    en: "Unsymmetric section: a positive M compresses the largest y, and My the largest x",
  },
  otherSignsGovern: {
    es: "Rige otro extremo u otro signo de los momentos",
    en: "Another end or sign of the moments governs",
  },
  principalAxes: {
    es: "Ejes principales girados: los dos planos toman la inercia mínima",
    en: "The principal axes are turned: both planes take the least inertia",
  },
  weakGrowthGoverns: {
    es: "Rige el momento amplificado solo en el eje principal débil",
    en: "The moment magnified about the weak principal axis alone governs",
  },
  principalMinimumGoverns: {
    es: "Rige el momento mínimo en un eje principal",
    en: "The minimum moment about a principal axis governs",
  },
  breslerUnsuited: {
    es: "La fórmula de Bresler no sirve para una sección asimétrica, y no se usó",
    en: "Bresler's formula does not serve an unsymmetric section, and was not used",
  },
  otherSignGoverns: {
    es: "Rige el momento del otro extremo, por el acero desigual",
    en: "The other end's moment governs, as the steel is unequal",
  },
  barsPlacedSafely: {
    es: "A lo ancho, las barras se colocaron del lado seguro; SECCION_BARRAS las da en su sitio",
    en: "Across the width the bars took a safe placement; SECCION_BARRAS gives their own",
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

function written(remarks: readonly Remark[]): Text {
  const write = (language: Language): string =>
    remarks
      .map(([name, clause, detail = ""]) => {
        const words = fill(REMARKS[name][language], () => detail);
        return `${words}${clause ? ` (${clause})` : ""}${name === "secondAxis" ? ":" : "."}`;
      })
      .join(" ");
  return { es: write("es"), en: write("en") };
}

export function noteOf(remarks: readonly Remark[]): Text {
  let notes = WRITTEN;
  for (const [name, clause, detail] of remarks) {
    // Figures vary without end, and would fill the tree.
    if (detail !== undefined) return written(remarks);
    notes = follow(follow(notes, name), clause);
  }
  return (notes.text ??= written(remarks));
}

/** The remarks that only tell the path that a check took, which its short note leaves out. */
const ROUTINE: ReadonlySet<RemarkName> = new Set([
  "nonSway",
  "swayByIndex",
  "swayByLoads",
  "swayByFrames",
  "roundedCorners",
  "tubeInteraction",
  "swayGiven",
  "kRaised",
  "short",
  "slender",
  "slenderWithSway",
  "endsGovern",
  "designB",
  "designC",
  "minimumGoverns",
  "nominalStiffness",
  "nominalCurvature",
  "swayByGammaZ",
  "approximateCurvature",
  "approximateStiffness",
  "creepAssumed",
  "inclination",
  "secondAxis",
  "secondAxisCopied",
  "secondAxisAssumed",
  "sectionStrength",
  "rotatingAxis",
  "radialRatio",
]);

/** What governs, what was assumed and what is amiss, once each and without clauses. */
export function shortNoteOf(remarks: readonly Remark[]): Text {
  const kept = new Map<RemarkName, Remark>();
  for (const [name, , detail] of remarks) if (!ROUTINE.has(name)) kept.set(name, [name, undefined, detail]);
  return noteOf([...kept.values()]);
}
