// Words that engineers search by, and the words that the catalogue uses for the same thing.

/** The words of a line stand for one another. They are folded: lower case, with no accents. */
export const SYNONYMS: readonly (readonly string[])[] = [
  ["revisar", "revisa", "revision", "verificar", "comprobar", "chequear", "check", "verify"],
  ["varilla", "barra", "cabilla", "fierro", "armado", "refuerzo", "armadura", "rebar", "reinforcement"],
  ["disenar", "diseno", "dimensionar", "design"],
  ["columna", "pilar", "column"],
  ["concreto", "hormigon"],
  ["marco", "portico"],
  ["entrepiso", "piso", "planta", "storey", "story"],
  ["norma", "reglamento", "codigo"],
  ["deriva", "distorsion", "drift"],
  ["sismo", "sismico", "terremoto", "earthquake", "seismic"],
  ["pandeo", "critica", "buckling"],
  ["amplificar", "amplificacion", "magnificacion", "magnifier"],
];

/** Words that only join the others. */
export const FILLERS: ReadonlySet<string> = new Set(
  "de del el la los las un una por para con en an the of for to".split(" "),
);
