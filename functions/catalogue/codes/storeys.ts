import type { Remark } from "../../../src/codes/remarks";
import {
  checkStorey,
  storeySway,
  type StoreyResult,
  type StoreyRules,
} from "../../../src/codes/storey-check";
import { storeyGroups, type StoreyGroup, type StoreyMoments } from "../../../src/codes/whole-building";
import { Ledger } from "../../../src/ledger";
import { item } from "../../../src/numerics/lists";
import { atMost } from "../../../src/numerics/compare";
import type { Work } from "../../../src/numerics/work";
import { stabilityIndex as indexOf } from "../../../src/stability/storey";
import { chosenRow } from "../../audit/row";
import { badInput, CellError, type Literal } from "../../boundary/cells";
import { choice, flag } from "../../boundary/choices";
import { longTableFunction, scalarFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { optional, type Values } from "../../boundary/parameter";
import { ANY_SIGN, between, NOT_NEGATIVE, POSITIVE, quantity } from "../../boundary/quantities";
import { CONSISTENT } from "../../boundary/units";
import { totalRow } from "../../tables/messages";
import { zeroMatters } from "../../tables/column-traits";
import { aliased, table } from "../../tables/table";
import { noteOf } from "../../texts/remarks";
import { STATUS } from "../../texts/status";
import { behaviourFactor, inapplicable, requireAtLeast, storeyCode } from "../shared-arguments";
import { stabilityIndex, storeyCriticalLoad, swayMagnifier } from "./column-inputs";
import { blankResult, eachRow, failureOf, id, incomplete, labelsOf, Row, shown } from "../table-rows";

const clause =
  "ACI 318-05 10.11.4, 10.13; ACI 318-19 6.6.4; NTC-2004 1.4.2; EN 1998-1 4.4.2.2; ASCE 7 12.8.7; NEC-SE-DS 6.3.8; AISC 360-22 8.1.3";

export const STOREY_INPUTS = {
  id: aliased(id, "entrepiso", "piso", "nivel", "storey", "story"),
  P: aliased(
    quantity("force", POSITIVE, {
      es: "Carga vertical total sobre el entrepiso.",
      en: "Total vertical load on the storey.",
    }),
    "sumaP",
    "sumaPu",
    "Wu",
    "Ptot",
  ),
  deriva: aliased(
    quantity("length", NOT_NEGATIVE, {
      es: "Desplazamiento relativo elástico de primer orden bajo V: una longitud, no Δ/h.",
      en: "Elastic first-order storey drift under V: a length, not Δ/h.",
    }),
    "drift",
    "Δ",
  ),
  V: aliased(
    quantity("force", POSITIVE, { es: "Cortante del entrepiso.", en: "Storey shear." }),
    "Vu",
    "Vus",
    "cortante",
    "shear",
  ),
  h: aliased(
    quantity("length", POSITIVE, {
      es: "Altura entre ejes, en la unidad de deriva.",
      en: "Height between centres, in the unit of deriva.",
    }),
    "altura",
    "height",
    "lc",
  ),
  // Under the other codes Q is the index itself, and the column is not read.
  factor: aliased(behaviourFactor, "Q"),
  sumaPc: optional({
    ...storeyCriticalLoad,
    help: {
      es: "ACI, NSR y AISC: suma de las cargas críticas, para obtener δs de ΣPu/ΣPc.",
      en: "ACI, NSR and AISC: sum of the critical loads, to take δs from ΣPu/ΣPc.",
    },
  }),
  Pmf: zeroMatters(
    optional(
      quantity("force", NOT_NEGATIVE, {
        es: "AISC: la parte de P sobre columnas de marcos rígidos; por omisión, toda.",
        en: "AISC: the part of P on columns of moment frames; by default, all of it.",
      }),
    ),
  ),
  Pgrav: optional(
    quantity("force", POSITIVE, {
      es: "ACI-318-05 y E060: carga de gravedad factorizada, con betad.",
      en: "ACI-318-05 and E060: factored gravity load, with betad.",
    }),
  ),
  betad: optional(
    quantity("none", between(0, 1), {
      es: "La parte sostenida de Pgrav.",
      en: "The sustained share of Pgrav.",
    }),
  ),
  muros: optional(
    quantity("none", between(0, 1), {
      es: "NTC: fracción de la rigidez del entrepiso que dan muros y contravientos, con diafragma.",
      en: "NTC: share of the storey's stiffness that walls and braces give, with diafragma.",
    }),
  ),
  diafragma: optional(
    quantity("none", NOT_NEGATIVE, {
      es: "NTC: rigidez del diafragma entre la de entrepiso del marco.",
      en: "NTC: stiffness of the diaphragm over the frame's storey stiffness.",
    }),
  ),
};

const STOREY_OPTIONS = {
  factor: behaviourFactor,
  Cd: optional(
    quantity("none", between(1, 10), {
      es: "ASCE-7: factor de amplificación de desplazamientos.",
      en: "ASCE-7: deflection amplification factor.",
    }),
  ),
  beta: optional(
    quantity("none", between(0.1, 1), {
      es: "ASCE-7: demanda entre capacidad de cortante; 1 por omisión.",
      en: "ASCE-7: shear demand over capacity; 1 by default.",
    }),
  ),
  metodo: optional(
    choice(
      { longitud: false, directo: true },
      {
        es: "AISC: longitud efectiva, por omisión, con B2 hasta 1.5; o análisis directo, con la deriva de la rigidez reducida.",
        en: "AISC: effective length (longitud), by default, with B2 up to 1.5; or direct analysis, with the drift of the reduced stiffness.",
      },
      { length: false, direct: true },
    ),
  ),
  sismo: optional(
    flag({
      es: "NSR-10: aplica A.6.2.3 en lugar del título C.",
      en: "NSR-10: applies A.6.2.3 in place of title C.",
    }),
  ),
  R: optional(
    quantity("none", between(1.5, 10), {
      es: "E060: coeficiente de reducción sísmica, en lugar de factor, que será 0.75·R.",
      en: "E060: the seismic reduction coefficient, in place of factor, which is then 0.75·R.",
    }),
  ),
};

type StoreyOptions = Values<typeof STOREY_OPTIONS>;

function rulesFor(rules: StoreyRules, given: StoreyOptions): StoreyRules {
  if (given.factor !== undefined && !rules.usesFactor) throw inapplicable("factor");
  if (given.R !== undefined && !rules.shareOfR) throw inapplicable("R");
  if (given.R !== undefined && given.factor !== undefined)
    throw badInput({ es: "Dé R o factor, no ambos.", en: "Give R or factor, not both." });
  for (const key of ["Cd", "beta"] as const)
    if (given[key] !== undefined && !rules.limitsByDuctility) throw inapplicable(key);
  if (given.metodo !== undefined && !rules.direct) throw inapplicable("metodo");
  if (given.sismo === undefined) return (given.metodo && rules.direct) || rules;
  if (!rules.seismic) throw inapplicable("sismo");
  return given.sismo ? rules.seismic : rules;
}

type StoreyRow = Row<typeof STOREY_INPUTS>;

/** No building has more storeys. */
const MAX_SUMMED = 200;

/** Totals are often rounded. */
const SUM_TOLERANCE = 1e-3;

/** Whether a row's P, V and h are the sums of two or more rows just above it, whatever its label. */
function sumsRowsAbove({ table: storeys, index }: StoreyRow): boolean {
  const keys = ["h", "P", "V"] as const;
  try {
    const totals = keys.map((key) => storeys.read(index, key, CONSISTENT));
    const left = [...totals];
    for (let above = index - 1, count = 0; above >= Math.max(0, index - MAX_SUMMED); above--) {
      if (storeys.isBlank(above)) continue;
      keys.forEach((key, at) => (left[at] = item(left, at) - storeys.read(above, key, CONSISTENT)));
      if (++count > 1 && left.every((rest, at) => Math.abs(rest) <= SUM_TOLERANCE * item(totals, at)))
        return true;
      if (left.some((rest) => rest <= 0)) break;
    }
  } catch (error) {
    if (!(error instanceof CellError)) throw error;
  }
  return false;
}

/** The row's own factor, or else that of the options. Nothing where the code has none or none is given. */
function factorOf(
  row: StoreyRow,
  { usesFactor, shareOfR = 1 }: StoreyRules,
  { factor, R }: StoreyOptions,
): number | undefined {
  return usesFactor ? (row.find("factor") ?? (R === undefined ? factor : shareOfR * R)) : undefined;
}

function readIndex(row: StoreyRow, rules: StoreyRules, given: StoreyOptions, ledger?: Ledger): number {
  const label = row.need("id");
  if (sumsRowsAbove(row)) throw badInput(totalRow(label));
  const [P, Δ, V, h] = [row.need("P"), row.need("deriva"), row.need("V"), row.need("h")];
  requireAtLeast(["h", [h, "length"]], ["deriva", [Δ, "length"]], CONSISTENT);
  const factor = factorOf(row, rules, given) ?? 1;
  ledger?.datum("ΣP", P, "P");
  ledger?.datum("Δ", Δ, "deriva");
  ledger?.datum("V", V, "V");
  ledger?.datum("h", h, "h");
  if (given.R !== undefined && !row.has("factor")) {
    ledger?.datum("R", given.R);
    ledger?.step("driftFactor", "factor", `${rules.shareOfR}·{R}`, factor, rules.clause);
  } else ledger?.datum("factor", factor, rules.usesFactor && row.has("factor") ? "factor" : undefined);
  return indexOf(P, Δ, V, h, factor, ledger?.citing(rules.clause));
}

/** NBR 6118's γz: the group of each row that is a storey. There is none while any storey cannot be read. */
function* groupsOf(
  storeys: StoreyRow["table"],
  rules: StoreyRules,
  given: StoreyOptions,
): Work<Map<number, StoreyGroup>> {
  const read = new Map<number, StoreyMoments>();
  let isWhole = true;
  yield* eachRow(storeys, 5000, (index) => {
    const row = new Row(storeys, index, CONSISTENT);
    if (sumsRowsAbove(row)) return;
    try {
      readIndex(row, rules, given);
      const P = row.need("P");
      read.set(index, { P, added: P * row.need("deriva"), overturning: row.need("V") * row.need("h") });
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      isWhole = false;
    }
  });
  const groups = isWhole ? storeyGroups([...read.values()]) : [];
  return new Map(groups.length > 0 ? [...read.keys()].map((index, at) => [index, item(groups, at)]) : []);
}

/** After the storey's own index. */
function buildingIndex(
  row: StoreyRow,
  own: number,
  group: StoreyGroup | undefined,
  clause: string,
  ledger?: Ledger,
): number {
  // A storey that buckles by itself is unstable whatever the others do.
  if (own >= 1) return own;
  if (!group) {
    throw incomplete(
      { es: "un dato de otro entrepiso", en: "a value of another storey" },
      { es: "γz es de todo el edificio.", en: "γz belongs to the whole building." },
    );
  }
  const Q = group.added / group.overturning;
  if (group.isBound) {
    ledger?.step("buildingIndex", "Qmax", "", Q, clause);
    ledger?.step("buildingIndex", "Q", "max({Q}, {Qmax})", Q, clause);
    return Q;
  }
  ledger?.step("otherStoreys", "ΣPΔ", "", group.added - row.need("P") * row.need("deriva"), clause);
  ledger?.step("otherStoreys", "ΣVh", "", group.overturning - row.need("V") * row.need("h"), clause);
  ledger?.step("buildingIndex", "Q", "({ΣP}·{Δ} + {ΣPΔ}) / ({V}·{h} + {ΣVh})", Q, clause);
  return Q;
}

/** A column that the code has no use for is left unread, so that one table serves every code. */
function check(
  row: StoreyRow,
  Q: number,
  rules: StoreyRules,
  given: StoreyOptions,
  ledger?: Ledger,
): StoreyResult {
  const read = (
    symbol: string,
    key: "sumaPc" | "Pmf" | "Pgrav" | "betad" | "muros" | "diafragma",
  ): number => {
    const value = row.need(key);
    ledger?.datum(symbol, value, key);
    return value;
  };
  const ΣPc = rules.allowsLoadForm && row.has("sumaPc") ? read("ΣPc", "sumaPc") : undefined;
  const framedShare =
    rules.readsFramedLoad && row.has("Pmf") ? read("Pmf", "Pmf") / row.need("P") : undefined;
  if (framedShare !== undefined && !atMost(framedShare, 1))
    throw badInput({ es: "Pmf no puede ser mayor que P.", en: "Pmf cannot be more than P." });
  const gravity =
    rules.gravityClause && row.has("Pgrav")
      ? { ΣP: read("ΣPg", "Pgrav"), βd: read("βd", "betad") }
      : undefined;
  const braced = rules.bracingClause && row.find("muros");
  const bracing = braced
    ? { walls: read("muros", "muros"), diaphragm: read("diafragma", "diafragma") }
    : undefined;
  const ductility = given.Cd === undefined ? undefined : { Cd: given.Cd, β: given.beta ?? 1 };
  if (ductility) for (const [symbol, value] of Object.entries(ductility)) ledger?.datum(symbol, value);

  const factor = factorOf(row, rules, given);
  const result = checkStorey(
    rules,
    { ΣP: row.need("P"), Q, factor, ΣPc, framedShare, gravity, bracing, ductility },
    ledger,
  );
  const assumed = rules.usesFactor && factor === undefined;
  return assumed ? { ...result, remarks: [...result.remarks, ["factorAssumed"]] } : result;
}

const HEADERS = ["id", "indice", "delta_s", "estado", "nota"];

const ENTREPISOS = longTableFunction({
  name: "ENTREPISOS",
  group: "check",
  summary: {
    es: "Revisa una tabla de entrepisos: índice de estabilidad, si hay desplazamiento lateral, y δs.",
    en: "Checks a table of storeys: the stability index, whether each sways, and δs.",
  },
  notes: {
    es: `Da ${HEADERS.join(", ")}, en unidades consistentes. Sin desplazamiento lateral, delta_s es 1. Un entrepiso que pasa de un límite de la norma conserva su indice, pero no tiene delta_s. Con NBR-6118, indice es el de todo el edificio, 1 − 1/γz.`,
    en: `It gives ${HEADERS.join(", ")}, in consistent units. With no sway, delta_s is 1. A storey past one of the code's limits keeps its indice, but has no delta_s. Under NBR-6118, indice is the whole building's, 1 − 1/γz.`,
  },
  clause,
  parameters: {
    tabla: table(STOREY_INPUTS, {
      es: "Tabla con encabezados y una fila por entrepiso.",
      en: "A table with headers, and a row for each storey.",
    }),
    norma: storeyCode,
    opciones: options(STOREY_OPTIONS),
  },
  example: {
    args: [
      [
        ["id", "P", "deriva", "V", "h"],
        ["N2", 12493, 0.72, 363, 240],
      ],
      "ASCE-7",
    ],
    gives: 1.115,
  },
  *compute({ tabla, norma, opciones }, { trace, row: asked }) {
    const rules = rulesFor(norma.storey, opciones);
    const rows = blankResult(HEADERS, tabla.size);
    const groups = rules.γz && (yield* groupsOf(tabla, rules, opciones));
    const indexAt = (row: StoreyRow, ledger?: Ledger): number => {
      const own = readIndex(row, rules, opciones, ledger);
      return groups ? buildingIndex(row, own, groups.get(row.index), rules.clause, ledger) : own;
    };
    let worst = { index: 0, Q: -1 };
    const visit = (index: number): void => {
      const row = new Row(tabla, index, CONSISTENT);
      const label = shown(tabla.cell(index, "id"));
      let Q: Literal = "";
      try {
        Q = indexAt(row);
        if (Q > worst.Q) worst = { index, Q };
        const { sways, δs, remarks } = check(row, Q, rules, opciones);
        const group = groups?.get(index);
        const scope: Remark = group?.isBound
          ? ["largestIndex"]
          : ["wholeBuilding", undefined, `${group?.count}`];
        const note = noteOf(group ? [...remarks, scope] : remarks);
        rows[index + 1] = [label, Q, δs, sways ? STATUS.sway : STATUS.nonSway, note.es];
      } catch (error) {
        const { status, note } = failureOf(error, CONSISTENT);
        rows[index + 1] = [
          label,
          status === "invalid" || status === "incomplete" ? "" : Q,
          "",
          STATUS[status],
          note.es,
        ];
      }
    };
    if (asked === undefined) yield* eachRow(tabla, 5000, visit);
    if (!trace || tabla.size === 0) return { table: rows, governing: "" };

    const row = new Row(
      tabla,
      asked === undefined ? worst.index : chosenRow(asked, labelsOf(tabla, "id")),
      CONSISTENT,
    );
    const ledger = row.ledger(trace);
    return {
      table: rows,
      governing: check(row, indexAt(row, ledger), rules, opciones, ledger).δs,
    };
  },
});

const DELTA_S_NORMA = scalarFunction({
  name: "DELTA_S_NORMA",
  group: "storey",
  summary: {
    es: "δs de un entrepiso con el umbral y los límites de una norma: 1 si no se desplaza.",
    en: "A storey's δs with one code's threshold and limits: 1 if it does not sway.",
  },
  notes: {
    es: "Pasado un límite de la norma da #N/A.",
    en: "Past one of the code's limits it gives #N/A.",
  },
  clause,
  parameters: { indice: stabilityIndex, norma: storeyCode },
  example: { args: [0.2, "NSR-98"], gives: 1.25 },
  compute: ({ indice, norma }, { trace }) =>
    storeySway(norma.storey, { index: indice }, Ledger.on(trace, { Q: indice })).δs,
});

const FUERZA_GLOBAL = scalarFunction({
  name: "FUERZA_GLOBAL",
  group: "storey",
  summary: {
    es: "Fuerza interna de una viga o columna con los efectos globales: Fns + δs·Fs.",
    en: "A beam's or column's internal force with the global effects: Fns + δs·Fs.",
  },
  notes: {
    es: "NSR-98 amplifica así el momento, el cortante y la carga axial de vigas y columnas. ACI y NTC, solo los momentos.",
    en: "NSR-98 magnifies the moment, shear and axial load of beams and columns in this way. ACI and NTC magnify only the moments.",
  },
  clause: "NSR-98 C.10.11.10.3; ACI 318-19 6.6.4.6.1; NTC-2004 1.4.2.2",
  parameters: {
    Fns: quantity("none", ANY_SIGN, {
      es: "La fuerza factorizada de las cargas de gravedad.",
      en: "The factored force from gravity loads.",
    }),
    Fs: quantity("none", ANY_SIGN, {
      es: "La de las cargas laterales, en la misma unidad.",
      en: "That from the lateral loads, in the same unit.",
    }),
    delta_s: swayMagnifier,
  },
  example: { args: [40, 60, 1.25], gives: 115 },
  compute({ Fns, Fs, delta_s: δs }, { trace }) {
    const F = Fns + δs * Fs;
    Ledger.on(trace, { Fns, Fs, δs })?.step(
      "globalForce",
      "F",
      "{Fns} + {δs}·{Fs}",
      F,
      "NSR-98 C.10.11.10.3",
    );
    return F;
  },
});

export const CODE_STOREY_FUNCTIONS = [ENTREPISOS, DELTA_S_NORMA, FUERZA_GLOBAL];
