import {
  combinationsOf,
  sustainedRatio,
  type Combination,
  type LoadFactors,
} from "../../../src/codes/combinations";
import type { DesignCode } from "../../../src/codes/design-code";
import type { Ledger } from "../../../src/ledger";
import { chosenRow } from "../../audit/row";
import { badInput, type Literal } from "../../boundary/cells";
import { choice, requiredUnits } from "../../boundary/choices";
import { longTableFunction } from "../../boundary/define";
import { formatNumber } from "../../boundary/numbers";
import { options } from "../../boundary/options";
import { optional, withDefault, type Parameter, type Values } from "../../boundary/parameter";
import { between, quantity } from "../../boundary/quantities";
import type { Text } from "../../language";
import { MAX_TABLE_ROWS } from "../../tables/rows";
import { table } from "../../tables/table";
import { inapplicable, norma } from "../common";
import { betad, force, GEOMETRY_COLUMNS, moment, second } from "./column-inputs";
import { eachRow, failureOf, Row, shown, STATUS } from "./rows";

const axial = ({ es, en }: Text): Parameter<number> =>
  force({
    es: `Carga axial de ${es}; la compresión es positiva.`,
    en: `Axial load from ${en}; compression is positive.`,
  });
const atEnd = (end: number, { es, en }: Text): Parameter<number> =>
  moment({ es: `Momento de ${es} en el extremo ${end}.`, en: `Moment from ${en} at end ${end}.` });

const DEAD = { es: "carga muerta", en: "dead load" };
const LIVE = { es: "carga viva", en: "live load" };
const QUAKE = { es: "sismo", en: "the earthquake" };

const LOADS = {
  PD: axial(DEAD),
  M1D: atEnd(1, DEAD),
  M2D: atEnd(2, DEAD),
  PL: axial(LIVE),
  M1L: atEnd(1, LIVE),
  M2L: atEnd(2, LIVE),
  PE: optional(axial(QUAKE)),
  M1E: optional(atEnd(1, QUAKE)),
  M2E: optional(atEnd(2, QUAKE)),
  M1Dy: second("M1D", atEnd(1, DEAD)),
  M2Dy: second("M2D", atEnd(2, DEAD)),
  M1Ly: second("M1L", atEnd(1, LIVE)),
  M2Ly: second("M2L", atEnd(2, LIVE)),
  PEy: second("PE", axial(QUAKE)),
  M1Ey: second("M1E", atEnd(1, QUAKE)),
  M2Ey: second("M2E", atEnd(2, QUAKE)),
};

export const SERVICE_INPUTS = { ...GEOMETRY_COLUMNS, ...LOADS, betad: optional(betad) };

type LoadKey = keyof typeof LOADS;
type ServiceRow = Row<typeof SERVICE_INPUTS>;

/** Loads that come together or not at all. */
const GROUPS = {
  gravity: ["PD", "M1D", "M2D", "PL", "M1L", "M2L"],
  gravityY: ["M1Dy", "M2Dy", "M1Ly", "M2Ly"],
  quakeX: ["PE", "M1E", "M2E"],
  quakeY: ["PEy", "M1Ey", "M2Ey"],
} as const satisfies Record<string, readonly LoadKey[]>;

type Group = keyof typeof GROUPS;

/** Each factored action that COLUMNAS reads: its header, the groups that call for it, and its terms. */
const ACTIONS: readonly (readonly [string, readonly Group[], Partial<Record<keyof Combination, LoadKey>>])[] =
  [
    ["Pu", ["gravity"], { D: "PD", L: "PL", Ex: "PE", Ey: "PEy" }],
    ["M1", ["gravity"], { D: "M1D", L: "M1L" }],
    ["M2", ["gravity"], { D: "M2D", L: "M2L" }],
    ["M1s", ["quakeX"], { Ex: "M1E" }],
    ["M2s", ["quakeX"], { Ex: "M2E" }],
    ["Ps", ["quakeX"], { Ex: "PE" }],
    ["M1y", ["gravityY", "quakeY"], { D: "M1Dy", L: "M1Ly" }],
    ["M2y", ["gravityY", "quakeY"], { D: "M2Dy", L: "M2Ly" }],
    ["M1sy", ["quakeY"], { Ey: "M1Ey" }],
    ["M2sy", ["quakeY"], { Ey: "M2Ey" }],
    ["Psy", ["quakeY"], { Ey: "PEy" }],
  ];

const share = (help: Text): Parameter<number> => quantity("none", between(0, 1), help);

const OPTIONS = {
  sostenida: withDefault(
    share({
      es: "Parte de la carga viva que es sostenida, para betad.",
      en: "Share of the live load that is sustained, for betad.",
    }),
    0,
  ),
  ortogonal: withDefault(
    share({
      es: "Parte del sismo de una dirección que actúa con la otra.",
      en: "Share of one direction's earthquake that acts with the other's.",
    }),
    0.3,
  ),
  grupo: optional(
    choice(
      { A: "A", B: "B" },
      { es: "NTC: grupo de la edificación; B por omisión.", en: "NTC: the building's group; B by default." },
    ),
  ),
  psi2: optional(
    share({
      es: "EC2: ψ2 de la carga viva con sismo; 0.3 por omisión.",
      en: "EC2: ψ2 of the live load with an earthquake; 0.3 by default.",
    }),
  ),
};

type Options = Values<typeof OPTIONS>;

function factorsOf({ combinations }: DesignCode, { grupo, psi2 }: Options): readonly LoadFactors[] {
  const { factors, essential, quasiPermanent } = combinations;
  if (grupo && !essential) throw inapplicable("grupo");
  if (psi2 !== undefined && !quasiPermanent) throw inapplicable("psi2");
  if (quasiPermanent) return factors.map(([D, L, E]) => [D, E === 0 ? L : L * (psi2 ?? 0.3), E]);
  return (grupo === "A" && essential) || factors;
}

function nameOf(combination: Combination, twoQuakes: boolean): string {
  const terms = Object.entries(combination).flatMap(([load, factor]: [string, number]) => {
    const size = Math.abs(factor) === 1 ? "" : formatNumber(Math.abs(factor), 4);
    return factor === 0 ? [] : `${factor < 0 ? "-" : "+"}${size}${load === "Ex" && !twoQuakes ? "E" : load}`;
  });
  return terms.join("").slice(1);
}

/** A row's service loads, in the user's units. */
class Service {
  readonly groups: readonly Group[];
  readonly combinations: readonly Combination[];
  private readonly loads: Partial<Record<LoadKey, number>> = {};

  constructor(
    readonly row: ServiceRow,
    factors: readonly LoadFactors[],
    private readonly given: Options,
  ) {
    row.need("id");
    this.groups = (Object.keys(GROUPS) as Group[]).filter(
      (group) => group === "gravity" || GROUPS[group].some((key) => row.has(key)),
    );
    for (const key of this.groups.flatMap((group) => GROUPS[group])) this.loads[key] = row.need(key);
    const [x, y] = [this.groups.includes("quakeX"), this.groups.includes("quakeY")];
    this.combinations = combinationsOf(factors, { x, y, orthogonal: given.ortogonal });
  }

  /** The headers' values, and then betad. */
  cells(combination: Combination, actions: typeof ACTIONS, clause: string, ledger?: Ledger): Literal[] {
    const { loads, row } = this;
    const dimensionOf = (key: string): "force" | "moment" => (key.startsWith("P") ? "force" : "moment");
    if (ledger)
      for (const [key, value] of Object.entries(loads)) ledger.datum(key, [value, dimensionOf(key)], key);
    let Pu = 0;
    const cells = actions.map(([header, groups, terms]) => {
      if (!groups.some((group) => this.groups.includes(group))) return "";
      const parts = (Object.entries(terms) as [keyof Combination, LoadKey][]).filter(
        ([load, key]) => combination[load] !== 0 && key in loads,
      );
      const value = parts.reduce((sum, [load, key]) => sum + combination[load] * (loads[key] ?? 0), 0);
      if (header === "Pu") Pu = value;
      const formula =
        ledger &&
        parts
          .map(
            ([load, key]) => `${combination[load] < 0 ? "−" : "+"} ${Math.abs(combination[load])}·{${key}}`,
          )
          .join(" ");
      ledger?.step(
        "combinedAction",
        header,
        formula?.replace(/^\+ /, "") || "0",
        [value, dimensionOf(header)],
        clause,
      );
      return value / row.units[dimensionOf(header)].scale;
    });

    const { D, L } = combination;
    const given = row.find("betad");
    const βd = given ?? sustainedRatio(D * (loads.PD ?? 0) + L * this.given.sostenida * (loads.PL ?? 0), Pu);
    const formula = Pu > 0 ? `min(1, max(0, (${D}·{PD} + ${L}·${this.given.sostenida}·{PL}) / {Pu}))` : "0";
    if (given === undefined) ledger?.step("sustainedRatio", "βd", formula, βd, clause);
    return [...cells, βd];
  }
}

type GeometryKey = keyof typeof GEOMETRY_COLUMNS;

/** In the call's units, with no unit in its header. Words go on as they were typed. */
function passedOn(row: ServiceRow, key: GeometryKey): Literal {
  const [value, cell] = [row.find(key), shown(row.table.cell(row.index, key))];
  if (typeof value !== "number" || value === Infinity || (typeof cell === "number" && !row.table.unitOf(key)))
    return cell;
  return value === 0 && typeof cell === "string" && !/\d/.test(cell)
    ? cell
    : value / row.units[GEOMETRY_COLUMNS[key].dimension ?? "none"].scale;
}

export const COMBINACIONES = longTableFunction({
  name: "COMBINACIONES",
  group: "check",
  summary: {
    es: "Combina las cargas de servicio D, L y E de cada columna según una norma, y da la tabla que lee COLUMNAS.",
    en: "Combines each column's service loads D, L and E under a code, and gives the table that COLUMNAS reads.",
  },
  notes: {
    es: "Da una fila por combinación, con betad calculado si no se da. Con COLUMNAS_RIGE(COMBINACIONES(…), …) se obtiene la que rige. E es el sismo de diseño, ya reducido; su componente vertical y la redundancia deben ir incluidas en él.",
    en: "It gives a row for each combination, with betad worked out unless given. COLUMNAS_RIGE(COMBINACIONES(…), …) gives the governing one. E is the design earthquake, already reduced; any vertical component and redundancy factor must be in it.",
  },
  clause: "ACI 318-19 5.3.1; NSR-98 B.2.4.2; NSR-10 B.2.4.2; NTC Criterios y Acciones 3.4; EN 1990 6.4.3",
  parameters: {
    tabla: table(SERVICE_INPUTS, {
      es: "Tabla con encabezados y una fila por columna.",
      en: "A table with headers, and a row for each column.",
    }),
    norma,
    unidades: requiredUnits,
    opciones: options(OPTIONS),
  },
  example: {
    args: [
      [
        ["id", "lu", "PD", "M1D", "M2D", "PL", "M1L", "M2L"],
        ["C1", 3, 100, 2, 4, 50, 1, 2],
      ],
      "NSR-98",
      "MKS",
    ],
    gives: 225,
  },
  *compute({ tabla, norma, opciones }, { units, trace, row: asked }) {
    const factors = factorsOf(norma, opciones);
    const { clause } = norma.combinations;
    const passed = tabla.keys.filter((key): key is GeometryKey => key !== "id" && key in GEOMETRY_COLUMNS);
    const actions = ACTIONS.filter(([, groups]) =>
      groups.some((group) => GROUPS[group].some((key) => tabla.has(key))),
    );
    const headers = [
      "id",
      "combinacion",
      ...passed,
      ...actions.map(([header]) => header),
      "betad",
      "estado",
      "nota",
    ];
    const rows: Literal[][] = [];
    const sources: (readonly [Service, Combination] | { readonly error: unknown })[] = [];
    yield* eachRow(tabla, 200, (index) => {
      const row = new Row(tabla, index, units);
      const label = shown(tabla.cell(index, "id"));
      try {
        const service = new Service(row, factors, opciones);
        const geometry = passed.map((key) => passedOn(row, key));
        const twoQuakes = service.groups.includes("quakeY");
        for (const combination of service.combinations) {
          rows.push([
            label,
            nameOf(combination, twoQuakes),
            ...geometry,
            ...service.cells(combination, actions, clause),
            STATUS.computed,
            clause,
          ]);
          if (trace) sources.push([service, combination]);
        }
      } catch (error) {
        const { status, note } = failureOf(error, units);
        // COLUMNAS passes combinacion on, so the reason reaches its result too.
        rows.push([
          label,
          `sin combinar: ${note.es}`,
          ...headers.slice(4).map(() => ""),
          STATUS[status],
          note.es,
        ]);
        if (trace) sources.push({ error });
      }
      if (rows.length <= MAX_TABLE_ROWS) return;
      throw badInput({
        es: `Las combinaciones pasan de ${MAX_TABLE_ROWS} filas. Divida la tabla.`,
        en: `The combinations pass ${MAX_TABLE_ROWS} rows. Split the table.`,
      });
    });
    if (!trace) return { table: [headers, ...rows], governing: "" };

    const loads = rows.map((cells) => Number(cells[headers.indexOf("Pu")]));
    const index =
      asked === undefined
        ? loads.reduce((top, Pu, at) => (Pu > (loads[top] ?? 0) ? at : top), 0)
        : chosenRow(
            asked,
            rows.map(([label = ""]) => label),
          );
    const source = sources[index];
    if (source && "error" in source) throw source.error;
    source?.[0].cells(source[1], actions, clause, source[0].row.ledger(trace));
    return { table: [], governing: loads[index] ?? "" };
  },
});
