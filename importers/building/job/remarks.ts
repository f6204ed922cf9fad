// What the job on a building says that it read, assumed, left out and still needs.
import type { Assumption } from "../../../src/building/holds";
import type { Remark } from "../report";
import type { Unchecked } from "./job";

const remark =
  (topic: Remark["topic"]) =>
  (es: string, en: string): Remark => ({ topic, es, en });

/** Each says what the P-Δ was worked out under, and all end alike. */
const lightPDelta = (es: string, en: string): Remark => ({
  topic: "warning",
  es: `${es} Se tomó δs = 1, así que los momentos por desplazamiento pueden quedar cortos. El P-Δ debe analizarse con la carga vertical factorizada.`,
  en: `${en} δs was taken as 1, so the sway moments may be too low. P-Δ must be analysed under the factored gravity load.`,
});

const [missing, assumed, skipped, read] = [
  remark("missing"),
  remark("assumed"),
  remark("skipped"),
  remark("read"),
];

export const OF_FRAMING: Readonly<Record<Assumption, Remark>> = {
  fixedBase: assumed(
    "Un apoyo empotrado en el modelo tiene ψ = 0, aunque ninguna zapata real lo logra: {names}.",
    "A support that the model fixes has ψ = 0, though no real footing achieves that: {names}.",
  ),
  spring: assumed(
    "Un resorte de giro no cuenta en ψ: {names}.",
    "A rotational spring does not count in ψ: {names}.",
  ),
  flatSlab: assumed(
    "Sin vigas en el plano que lleguen a un apoyo, la losa sostiene la columna. Si flexiona, cuenta en ψ una franja de ancho c + 3h: {names}.",
    "With no beam in the plane that reaches a support, the slab holds the column. If it bends, a strip c + 3h wide counts in ψ: {names}.",
  ),
  wall: assumed(
    "Un muro sostiene la columna en su plano, en cada piso, y no cuenta en ψ: {names}.",
    "A wall holds the column in its plane, at each floor, and does not count in ψ: {names}.",
  ),
  diaphragm: assumed(
    "Solo el diafragma sostiene la columna en un plano; compruebe que hay losa: {names}.",
    "Only the diaphragm holds the column in one plane; make sure that there is a slab: {names}.",
  ),
  looseDiaphragm: assumed(
    "Un diafragma sin vigas ni losa en el nudo no sostiene la columna: {names}.",
    "A diaphragm with no beam or slab at the joint does not hold the column: {names}.",
  ),
  codeCracking: assumed(
    "Donde el modelo no reduce la inercia, ψ usa {column}·Ig en columnas y {beam}·Ig en vigas.",
    "Where the model does not reduce the inertia, ψ takes {column}·Ig for columns and {beam}·Ig for beams.",
  ),
  unknownStiffness: assumed(
    "Una viga de rigidez desconocida no cuenta en ψ, y una columna así deja articulado el nudo: {names}.",
    "A beam of unknown stiffness does not count in ψ, and such a column leaves the joint pinned: {names}.",
  ),
  unsupportedFoot: assumed(
    "El pie no tiene apoyo en el modelo; se tomó sin desplazamiento y articulado: {names}.",
    "The foot has no support in the model; it was taken as held and pinned: {names}.",
  ),
  carried: assumed(
    "lu y los momentos abarcan varias piezas o pisos, sin apoyo entre ellos; cada pieza usa su sección: {names}.",
    "lu and the moments span several pieces or storeys, with no support between; each piece uses its own section: {names}.",
  ),
  heldBetween: assumed(
    "Con apoyo entre sus extremos, se tomó el tramo más largo, articulado y con el mayor momento: {names}.",
    "With support between its ends, the longest stretch was taken, pinned and under the largest moment: {names}.",
  ),
  cantilever: assumed(
    "Nada sostiene la cabeza en un plano, y ahí es un voladizo: {names}.",
    "Nothing holds the top in one plane, where it is a cantilever: {names}.",
  ),
};

export const OF_UNCHECKED: Readonly<Record<Unchecked["kind"], Remark>> = {
  steelColumn: skipped("Columnas de acero, sin revisar: {names}.", "Steel columns, not checked: {names}."),
  otherColumn: skipped(
    "Columnas de otro material, sin revisar: {names}.",
    "Columns of another material, not checked: {names}.",
  ),
  brace: skipped("Diagonales, sin revisar: {names}.", "Braces, not checked: {names}."),
  wall: skipped("Muros, sin revisar: {names}.", "Walls, not checked: {names}."),
  notInModel: missing(
    "Tienen fuerzas y no están en el modelo; no se revisaron. ¿Son del mismo modelo? {names}.",
    "These have forces and are not in the model, so they were not checked. Are they of the same model? {names}.",
  ),
};

export const OF_JOB = {
  columns: read(
    "{columns} columnas de concreto y {cases} combinaciones.",
    "{columns} concrete columns and {cases} combinations.",
  ),
  scope: skipped(
    "Vigas, losas, cortante, nudos y detallado sísmico no se revisan.",
    "Beams, slabs, shear, joints and seismic detailing are not checked.",
  ),
  marked: read("Combinaciones de diseño del modelo: {names}.", "The model's design combinations: {names}."),
  factored: assumed(
    "Se tomaron como de diseño los casos que parecen factorizados: {names}.",
    "The cases that look factored were taken for design: {names}.",
  ),
  added: assumed(
    "Se sumaron a partir de sus casos: {names}.",
    "These were added up from their cases: {names}.",
  ),
  unchosen: skipped("Casos que no son de diseño: {names}.", "Cases that are not for design: {names}."),
  unexported: missing(
    "Combinaciones de diseño sin fuerzas. Expórtelas, o elija las que se revisan: {names}.",
    "Design combinations with no forces. Export them, or choose those to check: {names}.",
  ),
  noCombinations: missing(
    "Ningún caso exportado es una combinación de diseño. Exporte las combinaciones.",
    "No exported case is a design combination. Export the combinations.",
  ),
  noForces: missing(
    "Fuerzas en ambos extremos, en todas las combinaciones, de: {names}.",
    "Forces at both ends, under every combination, of: {names}.",
  ),
  envelope: assumed(
    "En espectros y envolventes, la mayor y la menor P actúan con el mayor momento de cada eje, y Cm = 1: {names}.",
    "In spectra and envelopes, the largest and least P act with the largest moment about each axis, and Cm = 1: {names}.",
  ),
  curved: assumed(
    "Donde el diagrama no es recto se tomó su mayor momento, con Cm = 1: {names}.",
    "Where the diagram is not straight, its largest moment was taken, with Cm = 1: {names}.",
  ),
  deadKnown: read("βd es la carga muerta factorizada entre Pu.", "βd is the factored dead load over Pu."),
  deadUnknown: assumed(
    "Las fuerzas no dan la carga muerta de {names}: βd es el indicado, o 1.",
    "The forces do not tell the dead load of {names}: βd is the one given, or 1.",
  ),
  pDelta: read("Las fuerzas incluyen P-Δ: δs = 1.", "The forces include P-Δ: δs = 1."),
  pDeltaLoad: read(
    "El P-Δ del análisis se calculó con {names}.",
    "The P-Δ of the analysis was worked out under {names}.",
  ),
  pDeltaLight: lightPDelta(
    "El P-Δ del modelo se calculó con {load}, pero {name} lleva {weight}.",
    "The model's P-Δ was worked out under {load}, but {name} carries {weight}.",
  ),
  pDeltaUnfactored: lightPDelta(
    "El P-Δ del modelo se calculó con {names}, sin factorizar.",
    "The model's P-Δ was worked out under {names}, which is not factored.",
  ),
  pDeltaByMass: lightPDelta(
    "El P-Δ del modelo se calculó con la masa, sin factores de carga.",
    "The model's P-Δ was worked out from its mass, with no load factors.",
  ),
  pDeltaUntold: lightPDelta(
    "No se pudo leer con qué carga se calculó el P-Δ del modelo.",
    "The load under which the model's P-Δ was worked out could not be read.",
  ),
  pulled: remark("warning")(
    "Casi todas las columnas están en tensión en todas las combinaciones. P debe venir negativa en compresión.",
    "Nearly all the columns are in tension in every combination. P must come negative in compression.",
  ),
  pDeltaStated: assumed(
    "Se indicó que las fuerzas incluyen P-Δ, o que el edificio está arriostrado: δs = 1.",
    "It was stated that the forces include P-Δ, or that the building is braced: δs = 1.",
  ),
  firstOrder: assumed(
    "El modelo no dice que las fuerzas incluyan P-Δ: cada columna usa el mayor índice de sus entrepisos.",
    "The model does not say that the forces include P-Δ: each column takes the largest index of its storeys.",
  ),
  allSway: assumed(
    "Sin los casos de gravedad, todo el momento cuenta como de desplazamiento: {names}.",
    "Without the gravity cases, all of the moment counts as sway: {names}.",
  ),
  storeyWeight: assumed(
    "P de cada entrepiso es la mayor de las combinaciones de diseño.",
    "Each storey's P is the largest of the design combinations.",
  ),
  givenIndex: assumed("Se usó el índice indicado en: {names}.", "The index given was used in: {names}."),
  noIndex: missing(
    "El índice de estabilidad de {names}. Exporte Story Forces y Story Drifts, dé el índice, o analice con P-Δ.",
    "The stability index of {names}. Export Story Forces and Story Drifts, give the index, or analyse with P-Δ.",
  ),
  noFactor: missing(
    "El factor de comportamiento Q, o 0.75·R en E060, que multiplica el índice de los entrepisos.",
    "The behaviour factor Q, or 0.75·R under E060, which multiplies the storeys' index.",
  ),
  hinged: missing(
    "Una articulación sin apoyo deja sin longitud de pandeo a: {names}.",
    "A hinge with no support leaves these with no buckling length: {names}.",
  ),
  repeated: missing(
    "Varias columnas del modelo o de las fuerzas se llaman igual: {names}.",
    "Several columns of the model or of the forces have the same name: {names}.",
  ),
  noSection: missing(
    "El modelo no da con certeza la forma o las barras de estas secciones; dé su seccion: {names}.",
    "The model does not give the shape or the bars of these sections with certainty; give their seccion: {names}.",
  ),
  noMaterials: missing(
    "fc, fy o rec de estas secciones: {names}.",
    "fc, fy or rec of these sections: {names}.",
  ),
  designed: assumed(
    "Secciones sin barras que revisar (las del modo Design son provisionales), que se diseñan: {names}.",
    "Sections with no bars to check (those of Design mode are placeholders), which are designed: {names}.",
  ),
  checked: read(
    "Secciones que se revisan con sus barras: {names}.",
    "Sections checked with their bars: {names}.",
  ),
  clearCover: assumed(
    "rec es el recubrimiento libre más el estribo (10 mm si no se da) y media barra (de 25 mm al diseñar): {names}.",
    "rec is the clear cover plus the tie (10 mm unless given) and half a bar (of 25 mm in design): {names}.",
  ),
  spiral: assumed(
    "Se diseñan con estribos, aunque el modelo tiene zuncho: {names}.",
    "Designed with ties, though the model has a spiral: {names}.",
  ),
} satisfies Record<string, Remark>;
