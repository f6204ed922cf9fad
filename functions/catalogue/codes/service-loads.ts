// The columns of the table that COMBINACIONES reads, and one of its rows as service loads.
import { LOAD_CASES, type LoadCase } from "../../../src/codes/combinations";
import type { Bending, Datum, LoadEffects, Plane, ServiceLoads } from "../../../src/codes/factored-actions";
import type { Ledger } from "../../../src/ledger";
import { badInput } from "../../boundary/cells";
import { optional, type Parameter } from "../../boundary/parameter";
import { NOT_NEGATIVE, quantity } from "../../boundary/quantities";
import type { Text } from "../../language";
import { aliased } from "../../tables/table";
import { betad, force, GEOMETRY_COLUMNS, moment, second } from "./column-inputs";
import type { Row } from "../table-rows";

const axial = ({ es, en }: Text): Parameter<number> =>
  force({
    es: `Carga axial de ${es}; la compresión es positiva.`,
    en: `Axial load from ${en}; compression is positive.`,
  });
const atEnd = (end: number, { es, en }: Text): Parameter<number> =>
  moment({ es: `Momento de ${es} en el extremo ${end}.`, en: `Moment from ${en} at end ${end}.` });
const inSpan = ({ es, en }: Text): Parameter<number> =>
  moment({
    es: `Mayor momento de ${es} entre los extremos, con carga transversal.`,
    en: `Largest moment from ${en} between the ends, under transverse load.`,
  });
const onStorey = ({ es, en }: Text): Parameter<number> =>
  quantity("force", NOT_NEGATIVE, {
    es: `Total de ${es} sobre el entrepiso, con sumaPc.`,
    en: `Total ${en} on the storey, with sumaPc.`,
  });
const inPlaneOf = (side: "b" | "h", end: number, key: string): Parameter<number | undefined> =>
  optional(
    moment({
      es: `Momento en el plano de ${side}, en el extremo ${end}, de la misma carga que ${key}.`,
      en: `Moment in the plane of ${side}, at end ${end}, from the same load as ${key}.`,
    }),
  );

const DEAD = { es: "carga muerta", en: "dead load" };
const LIVE = { es: "carga viva", en: "live load" };
const ROOF = { es: "carga viva de cubierta", en: "roof live load" };
const WIND = { es: "viento", en: "the wind" };
const QUAKE = { es: "sismo", en: "the earthquake" };

const LOADS = {
  PD: axial(DEAD),
  M1D: aliased(atEnd(1, DEAD), "M1Dx"),
  M2D: aliased(atEnd(2, DEAD), "M2Dx"),
  PL: axial(LIVE),
  M1L: aliased(atEnd(1, LIVE), "M1Lx"),
  M2L: aliased(atEnd(2, LIVE), "M2Lx"),
  PE: optional(aliased(axial(QUAKE), "PEx")),
  M1E: optional(aliased(atEnd(1, QUAKE), "M1Ex")),
  M2E: optional(aliased(atEnd(2, QUAKE), "M2Ex")),
  PW: optional(aliased(axial(WIND), "PWx")),
  M1W: optional(aliased(atEnd(1, WIND), "M1Wx")),
  M2W: optional(aliased(atEnd(2, WIND), "M2Wx")),
  PLr: optional(axial(ROOF)),
  M1Lr: optional(aliased(atEnd(1, ROOF), "M1Lrx")),
  M2Lr: optional(aliased(atEnd(2, ROOF), "M2Lrx")),
  M1Dy: second("M1D", atEnd(1, DEAD)),
  M2Dy: second("M2D", atEnd(2, DEAD)),
  M1Ly: second("M1L", atEnd(1, LIVE)),
  M2Ly: second("M2L", atEnd(2, LIVE)),
  PEy: second("PE", axial(QUAKE)),
  M1Ey: second("M1E", atEnd(1, QUAKE)),
  M2Ey: second("M2E", atEnd(2, QUAKE)),
  PWy: second("PW", axial(WIND)),
  M1Wy: second("M1W", atEnd(1, WIND)),
  M2Wy: second("M2W", atEnd(2, WIND)),
  M1Lry: second("M1Lr", atEnd(1, ROOF)),
  M2Lry: second("M2Lr", atEnd(2, ROOF)),
  M1Exy: inPlaneOf("b", 1, "PE"),
  M2Exy: inPlaneOf("b", 2, "PE"),
  M1Eyx: inPlaneOf("h", 1, "PEy"),
  M2Eyx: inPlaneOf("h", 2, "PEy"),
  M1Wxy: inPlaneOf("b", 1, "PW"),
  M2Wxy: inPlaneOf("b", 2, "PW"),
  M1Wyx: inPlaneOf("h", 1, "PWy"),
  M2Wyx: inPlaneOf("h", 2, "PWy"),
  MclaroD: optional(inSpan(DEAD)),
  MclaroL: optional(inSpan(LIVE)),
  MclaroLr: optional(inSpan(ROOF)),
  MclaroW: optional(inSpan(WIND)),
  MclaroE: optional(inSpan(QUAKE)),
  MclaroDy: second("MclaroD", inSpan(DEAD)),
  MclaroLy: second("MclaroL", inSpan(LIVE)),
  MclaroLry: second("MclaroLr", inSpan(ROOF)),
  MclaroWy: second("MclaroW", inSpan(WIND)),
  MclaroEy: second("MclaroE", inSpan(QUAKE)),
  sumaPD: optional(onStorey(DEAD)),
  sumaPL: optional(onStorey(LIVE)),
  sumaPLr: optional(onStorey(ROOF)),
};

export const SERVICE_INPUTS = {
  ...GEOMETRY_COLUMNS,
  sumaPu: {
    ...GEOMETRY_COLUMNS.sumaPu,
    help: {
      es: "No se admite, pues cambia con la combinación: dé sumaPD y sumaPL.",
      en: "Refused, as it changes with the combination: give sumaPD and sumaPL.",
    },
  },
  ...LOADS,
  betad: optional(betad),
};

export type LoadKey = keyof typeof LOADS;
export type ServiceRow = Row<typeof SERVICE_INPUTS>;

interface PlaneKeys {
  readonly ends: readonly [LoadKey, LoadKey];
  readonly span?: LoadKey;
}

interface CaseKeys extends Readonly<Record<Plane, PlaneKeys>> {
  readonly P: LoadKey;
  readonly ΣP?: LoadKey;
  /** The plane whose end moments always come with P. */
  readonly own: Plane;
}

const gravity = (load: "D" | "L" | "Lr"): CaseKeys => ({
  P: `P${load}`,
  ΣP: `sumaP${load}`,
  own: "x",
  x: { ends: [`M1${load}`, `M2${load}`], span: `Mclaro${load}` },
  y: { ends: [`M1${load}y`, `M2${load}y`], span: `Mclaro${load}y` },
});
const alongX = (load: "W" | "E"): CaseKeys => ({
  P: `P${load}`,
  own: "x",
  x: { ends: [`M1${load}`, `M2${load}`], span: `Mclaro${load}` },
  y: { ends: [`M1${load}xy`, `M2${load}xy`] },
});
const alongY = (load: "W" | "E"): CaseKeys => ({
  P: `P${load}y`,
  own: "y",
  x: { ends: [`M1${load}yx`, `M2${load}yx`] },
  y: { ends: [`M1${load}y`, `M2${load}y`], span: `Mclaro${load}y` },
});

export const CASE_KEYS: Readonly<Record<LoadCase, CaseKeys>> = {
  D: gravity("D"),
  L: gravity("L"),
  Lr: gravity("Lr"),
  Wx: alongX("W"),
  Wy: alongY("W"),
  Ex: alongX("E"),
  Ey: alongY("E"),
};

export const keysOfPlane = ({ ends, span }: PlaneKeys): LoadKey[] => (span ? [...ends, span] : [...ends]);

export function keysOfCase(load: LoadCase): LoadKey[] {
  const { P, ΣP, x, y } = CASE_KEYS[load];
  return [P, ...keysOfPlane(x), ...keysOfPlane(y), ...(ΣP ? [ΣP] : [])];
}

const ALL_KEYS = new Map(LOAD_CASES.map((load) => [load, keysOfCase(load)]));
const GRAVITY_KEYS = [CASE_KEYS.D, CASE_KEYS.L, CASE_KEYS.Lr];
const GRAVITY_IN_Y = GRAVITY_KEYS.flatMap(({ y }) => keysOfPlane(y));
export const STOREY_KEYS = GRAVITY_KEYS.flatMap(({ ΣP }) => ΣP ?? []);

/** A load that a row gives at all must be given whole: a blank among its cells is never taken for 0. */
export function readServiceLoads(row: ServiceRow, ledger?: Ledger): ServiceLoads {
  row.need("id");
  if (row.has("sumaPu")) {
    throw badInput({
      es: "sumaPu cambia con cada combinación. Dé en su lugar sumaPD y sumaPL, sin factorizar.",
      en: "sumaPu changes with each combination. Give sumaPD and sumaPL in its place, unfactored.",
    });
  }
  const gives = (keys: readonly LoadKey[] = []): boolean => keys.some((key) => row.has(key));
  const read = (key: LoadKey): Datum => {
    const value = row.need(key);
    ledger?.datum(key, [value, key.startsWith("M") ? "moment" : "force"], key);
    return { symbol: key, value };
  };
  const [gravityInY, storey] = [gives(GRAVITY_IN_Y), gives(STOREY_KEYS)];
  const effectsOf = (keys: CaseKeys): LoadEffects => {
    const bending = (plane: Plane): Bending => {
      const { ends, span } = keys[plane];
      const bends = plane === keys.own || (GRAVITY_KEYS.includes(keys) ? gravityInY : gives(ends));
      if (!bends) return {};
      return { ends: [read(ends[0]), read(ends[1])], span: span && row.has(span) ? read(span) : undefined };
    };
    return {
      P: read(keys.P),
      x: bending("x"),
      y: bending("y"),
      ΣP: storey && keys.ΣP ? read(keys.ΣP) : undefined,
    };
  };
  const given = LOAD_CASES.filter((load) => load === "D" || load === "L" || gives(ALL_KEYS.get(load)));
  return Object.fromEntries(given.map((load) => [load, effectsOf(CASE_KEYS[load])]));
}
