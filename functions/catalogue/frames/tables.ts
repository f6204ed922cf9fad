// The three tables that describe a frame.
import { FIXED, FREE, PINNED, type Freedoms } from "../../../src/frames/model";
import type { Dimension } from "../../../src/quantity";
import { Block, fold } from "../../boundary/cells";
import { choice } from "../../boundary/choices";
import { optional, refuse, withDefault, type Parameter } from "../../boundary/parameter";
import { ANY_SIGN, POSITIVE, quantity } from "../../boundary/quantities";
import type { Text } from "../../language";
import { aliased, label, mistakable, table, zeroMatters } from "../../tables/table";

const SUPPORT_WORDS = new Map<string, Freedoms<boolean>>([
  ...["empotrado", "empotrada", "empotramiento", "fixed"].map((word) => [word, FIXED] as const),
  ...["articulado", "articulada", "articulacion", "pinned", "pin"].map((word) => [word, PINNED] as const),
  ...["libre", "free", "no", "0", ""].map((word) => [word, FREE] as const),
]);

const SUPPORTS: Text = {
  es: "Use empotrado, articulado, o los grados que sujeta entre x, y, r (como y, o xr).",
  en: "Use empotrado, articulado, or the freedoms that it holds among x, y, r (such as y, or xr).",
};

const support: Parameter<Freedoms<boolean>> = {
  help: { es: "Apoyo; vacío en un nudo libre.", en: "Support; blank at a free node." },
  allowed: SUPPORTS,
  fallback: { value: FREE },
  read(input, name) {
    const word = input instanceof Block ? "?" : fold(String(input)).replace(/[,;+/]/g, "");
    const known = SUPPORT_WORDS.get(word);
    if (known) return known;
    if (!/^[xyr]+$/.test(word) || new Set(word).size < word.length) throw refuse(name, input, SUPPORTS);
    return [word.includes("x"), word.includes("y"), word.includes("r")];
  },
};

const NODE = ["node", "nodo", "junta", "joint"];

export const NODE_COLUMNS = {
  nudo: aliased(label({ es: "Nombre del nudo.", en: "Name of the node." }), ...NODE, "id"),
  x: quantity("length", ANY_SIGN, { es: "Abscisa, hacia la derecha.", en: "Coordinate to the right." }),
  y: quantity("length", ANY_SIGN, { es: "Ordenada, hacia arriba.", en: "Coordinate upwards." }),
  apoyo: aliased(support, "support", "apoyos", "restriccion", "restraint"),
};

const BOTH = [true, true] as const;
const NEITHER = [false, false] as const;

const release: Parameter<readonly [i: boolean, j: boolean]> = {
  ...choice<readonly [boolean, boolean]>(
    { i: [true, false], j: [false, true], ij: BOTH },
    { es: "Extremos articulados; vacío si ninguno.", en: "Ends that are pinned; blank if neither." },
    { ambos: BOTH, ambas: BOTH, both: BOTH, "i,j": BOTH, "i;j": BOTH, ji: BOTH, no: NEITHER, ninguna: NEITHER, none: NEITHER, 0: NEITHER }, // prettier-ignore
  ),
  fallback: { value: NEITHER },
};

export const modulus = quantity("stress", POSITIVE, {
  es: "Módulo de elasticidad.",
  en: "Modulus of elasticity.",
});
export const area = quantity("area", POSITIVE, { es: "Área.", en: "Area." });
export const inertia = quantity("inertia", POSITIVE, { es: "Momento de inercia.", en: "Moment of inertia." });

export const lineLoad = withDefault(
  quantity("lineLoad", ANY_SIGN, {
    es: "Carga uniforme hacia abajo, por unidad de longitud de la barra.",
    en: "Uniform downward load, for each unit of the member's length.",
  }),
  0,
);

export const MEMBER_COLUMNS = {
  barra: aliased(
    label({ es: "Nombre de la barra.", en: "Name of the member." }),
    ...["member", "miembro", "elemento", "element", "bar", "id"],
  ),
  i: aliased(
    label({ es: "Nudo inicial.", en: "First node." }),
    "nudo i",
    "nodo i",
    "node i",
    "inicio",
    "start",
  ),
  j: aliased(label({ es: "Nudo final.", en: "Last node." }), "nudo j", "nodo j", "node j", "fin", "end"),
  E: modulus,
  A: aliased(area, "area"),
  I: aliased(inertia, "inercia", "inertia"),
  w: mistakable(aliased(lineLoad, "q"), "wu", "wy", "wz", "qu", "carga", "load"),
  liberacion: aliased(release, "liberaciones", "release", "releases"),
};

export const STRENGTH_COLUMNS = {
  Mp: zeroMatters(
    mistakable(
      optional(
        quantity("moment", POSITIVE, {
          es: "Momento plástico; vacío si la barra permanece elástica.",
          en: "Plastic moment; blank if the member stays elastic.",
        }),
      ),
      "Mn",
      "Mr",
      "Mu",
    ),
  ),
  Py: zeroMatters(
    optional(
      quantity("force", POSITIVE, {
        es: "Carga axial de fluencia, A·Fy; vacío si la fuerza axial no reduce Mp.",
        en: "Axial yield load, A·Fy; blank if axial force does not lower Mp.",
      }),
    ),
  ),
};

export const SIZE_COLUMNS = {
  b: optional(quantity("length", POSITIVE, { es: "Ancho de la sección.", en: "Width of the section." })),
  h: optional(
    quantity("length", POSITIVE, {
      es: "Peralte de la sección en el plano del marco, en la unidad de x.",
      en: "Depth of the section in the plane of the frame, in the unit of x.",
    }),
  ),
};

function load(dimension: Dimension, help: Text, ...headers: string[]): Parameter<number> {
  return aliased(withDefault(quantity(dimension, ANY_SIGN, help), 0), ...headers);
}

export const LOAD_COLUMNS = {
  nudo: aliased(label({ es: "Nudo cargado.", en: "Loaded node." }), ...NODE),
  Fx: mistakable(
    load("force", { es: "Fuerza hacia la derecha.", en: "Force to the right." }),
    "Px",
    "H",
    "Fh",
  ),
  Fy: mistakable(
    load("force", {
      es: "Fuerza hacia arriba: un peso es negativo.",
      en: "Upward force: a weight is negative.",
    }),
    ...["Fz", "Py", "Pz", "P", "V", "W"],
  ),
  M: mistakable(
    load(
      "moment",
      { es: "Momento antihorario.", en: "Counter-clockwise moment." },
      "Mz",
      "momento",
      "moment",
    ),
    "My",
    "Mx",
  ),
};

export const nudos = table(NODE_COLUMNS, {
  es: "Tabla de nudos: nudo, x, y, apoyo.",
  en: "Table of nodes: nudo, x, y, apoyo.",
});

export const cargas = table(LOAD_COLUMNS, {
  es: "Tabla de cargas en los nudos: nudo, Fx, Fy, M. Puede tener solo el encabezado; las filas de un mismo nudo se suman.",
  en: "Table of loads at the nodes: nudo, Fx, Fy, M. It may hold only its header; rows of one node add up.",
});

export function membersHelp(optionalColumns: string): Text {
  return {
    es: `Tabla de barras: barra, i, j, E, A, I; opcionales ${optionalColumns}.`,
    en: `Table of members: barra, i, j, E, A, I; optional ${optionalColumns}.`,
  };
}

/** Each function reads only the columns that it uses, so that a fault in another does not stop it. */
export const ELASTIC_FRAME = { nudos, barras: table(MEMBER_COLUMNS, membersHelp("w, liberacion")), cargas };

export const PLASTIC_FRAME = {
  nudos,
  barras: table({ ...MEMBER_COLUMNS, ...STRENGTH_COLUMNS }, membersHelp("w, liberacion, Mp, Py")),
  cargas,
};
