// The three tables that describe a frame.
import { FIXED, FREE, PINNED, type Freedoms } from "../../../src/frames/model";
import type { Dimension } from "../../../src/quantity";
import { Block, fold } from "../../boundary/cells";
import { choice } from "../../boundary/choices";
import { optional, refuse, withDefault, type Parameter } from "../../boundary/parameter";
import { ANY_SIGN, NOT_NEGATIVE, POSITIVE, quantity } from "../../boundary/quantities";
import type { Text } from "../../language";
import { aliased, exactly, label, mistakable, table, zeroMatters } from "../../tables/table";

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

function spring(dimension: Dimension, es: string, en: string): Parameter<number> {
  const help = {
    es: `Rigidez de un resorte al suelo, ${es}.`,
    en: `Stiffness of a spring to the ground, ${en}.`,
  };
  return withDefault(quantity(dimension, NOT_NEGATIVE, help), 0);
}

function imposed(es: string, en: string): Parameter<number> {
  const help = {
    es: `Desplazamiento impuesto al apoyo, ${es}.`,
    en: `Displacement imposed on the support, ${en}.`,
  };
  return withDefault(quantity("length", ANY_SIGN, help), 0);
}

export const NODE_COLUMNS = {
  nudo: aliased(label({ es: "Nombre del nudo.", en: "Name of the node." }), ...NODE, "id"),
  x: quantity("length", ANY_SIGN, { es: "Abscisa, hacia la derecha.", en: "Coordinate to the right." }),
  y: quantity("length", ANY_SIGN, { es: "Ordenada, hacia arriba.", en: "Coordinate upwards." }),
  apoyo: aliased(support, "support", "apoyos", "restriccion", "restraint"),
  kx: spring("lineLoad", "horizontal", "horizontal"),
  ky: spring("lineLoad", "vertical", "vertical"),
  kr: spring("moment", "al giro, por radián", "against turning, for each radian"),
  dx: imposed("hacia la derecha", "to the right"),
  dy: imposed("hacia arriba: un asentamiento es negativo", "upwards: a settlement is negative"),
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

const sideLoad = withDefault(
  quantity("lineLoad", ANY_SIGN, {
    es: "Carga uniforme hacia la derecha, por unidad de longitud de la barra.",
    en: "Uniform load to the right, for each unit of the member's length.",
  }),
  0,
);

function rigidZone(end: "i" | "j"): Parameter<number> {
  const help = {
    es: `Longitud rígida desde el nudo ${end}.`,
    en: `Rigid length from node ${end}.`,
  };
  return aliased(withDefault(quantity("length", NOT_NEGATIVE, help), 0), `rigid_${end}`);
}

function loadCase(help: Text): Parameter<string | number | undefined> {
  return aliased(optional(label(help)), "case", "caso de carga", "load case");
}

const MEMBER = ["member", "miembro", "elemento", "element", "bar"];

export const MEMBER_COLUMNS = {
  barra: aliased(label({ es: "Nombre de la barra.", en: "Name of the member." }), ...MEMBER, "id"),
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
  wx: sideLoad,
  GAv: optional(
    quantity("force", POSITIVE, {
      es: "Rigidez a cortante, G por el área de cortante; vacío si no se deforma por cortante.",
      en: "Shear stiffness, G times the shear area; blank if it does not deform in shear.",
    }),
  ),
  rigido_i: rigidZone("i"),
  rigido_j: rigidZone("j"),
  caso: loadCase({
    es: "Caso de carga de w y wx. Sin él entran tal cual, con factor 1, en toda combinación.",
    en: "Load case of w and wx. Without it they enter every combination as they are, with a factor of 1.",
  }),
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
  nudo: {
    ...zeroMatters(aliased(optional(label({ es: "Nudo cargado.", en: "Loaded node." })), ...NODE)),
    requiredWithout: "barra",
  },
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
  caso: loadCase({
    es: "Caso de carga, para la opción combinacion.",
    en: "Load case, for the option combinacion.",
  }),
  barra: zeroMatters(
    aliased(
      optional(label({ es: "Barra cargada, en vez de nudo.", en: "Loaded member, in place of nudo." })),
      ...MEMBER,
    ),
  ),
  a: exactly(
    optional(
      quantity("length", NOT_NEGATIVE, {
        es: "Distancia desde el nudo i de la barra al punto en que actúan Fx, Fy y M.",
        en: "Distance from the member's node i to the point where Fx, Fy and M act.",
      }),
    ),
  ),
  w: exactly(lineLoad),
  wx: exactly(sideLoad),
};

export const nudos = table(NODE_COLUMNS, {
  es: "Tabla de nudos: nudo, x, y, apoyo; opcionales kx, ky, kr, dx, dy.",
  en: "Table of nodes: nudo, x, y, apoyo; optional kx, ky, kr, dx, dy.",
});

export const cargas = table(LOAD_COLUMNS, {
  es: "Tabla de cargas: nudo, Fx, Fy, M; opcionales caso, y barra con a, w o wx. Puede tener solo el encabezado; las filas se suman.",
  en: "Table of loads: nudo, Fx, Fy, M; optional caso, and barra with a, w or wx. It may hold only its header; rows add up.",
});

export function membersHelp(optionalColumns: string): Text {
  return {
    es: `Tabla de barras: barra, i, j, E, A, I; opcionales ${optionalColumns}, wx, GAv, rigido_i, rigido_j, caso.`,
    en: `Table of members: barra, i, j, E, A, I; optional ${optionalColumns}, wx, GAv, rigido_i, rigido_j, caso.`,
  };
}

/** Each function reads only the columns that it uses, so that a fault in another does not stop it. */
export const ELASTIC_FRAME = { nudos, barras: table(MEMBER_COLUMNS, membersHelp("w, liberacion")), cargas };

export const PLASTIC_FRAME = {
  nudos,
  barras: table({ ...MEMBER_COLUMNS, ...STRENGTH_COLUMNS }, membersHelp("w, liberacion, Mp, Py")),
  cargas,
};
