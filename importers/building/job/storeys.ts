// Each storey's stability index in each direction, from the storey tables, for results that exclude P-Δ.
import { recordsOf } from "../../../functions/calling";
import { findFunction } from "../../../functions/catalogue";
import type { ColumnSpan } from "../../../src/building/column-spans";
import { LATERAL, type LoadBook } from "../../../src/building/load-book";
import type { Building } from "../../../src/building/model";
import { skew, TOUCHING } from "../../../src/building/space";
import { maxOf, sumOf } from "../../../src/numerics/lists";
import type { Model } from "../model";
import { scaled, UNKNOWN, type Note, type Report } from "../report";
import { DIRECTIONS, type Direction, type StoreyCase } from "../storey-results";
import { importStoreys, lateralCases } from "../storeys";
import type { JobSettings, Value } from "./job";
import { OF_JOB } from "./remarks";

/** No exported case has a line break in its name. */
const WEIGHT = "\nΣPu";

/** A plane this close to a global axis, in degrees, sways with that direction alone. */
const ALONG_AXIS = 1;

/** The largest P of the design combinations on each storey: as exported, or added up from their cases. */
function designWeights(
  { storeys }: Model,
  building: Building,
  book: LoadBook,
  cases: readonly string[],
): StoreyCase {
  const isLateral = (load: string): boolean =>
    building.cases.some(({ name, kind }) => name === load && LATERAL.includes(kind));
  const weights = building.storeys.flatMap(({ name: storey }) => {
    const exported = (name: string): number | undefined => storeys.cases.get(name)?.storeys.get(storey)?.P;
    const added = (name: string): number =>
      sumOf(
        [...(book.termsOf(name) ?? [])],
        ([load, factor]) => factor * (exported(load) ?? (isLateral(load) ? 0 : NaN)),
      );
    const P = maxOf(cases, (name) => exported(name) ?? (added(name) || 0));
    return P > 0 ? [[storey, { P, V: {}, ratio: {}, centres: new Map() }] as const] : [];
  });
  return { type: "", isEnvelope: false, storeys: new Map(weights) };
}

/** A combination's gravity sway spoils the ratio of drift to shear, so the lateral cases go first. */
function swayCases(results: Model, building: Building): string[] {
  const all = lateralCases(results);
  const pure = all.filter((name) =>
    building.cases.some((one) => one.name === name && LATERAL.includes(one.kind)),
  );
  return pure.length > 0 ? pure : all;
}

export class StoreyIndices {
  /** The input of ENTREPISOS. */
  readonly table: Value[][];
  readonly notes: readonly Note[];
  private readonly rows = new Map<string, number[]>();
  private readonly indices: (number | undefined)[];

  /** With no `cases`, no index is needed. */
  constructor(
    private readonly building: Building,
    results: Model,
    book: LoadBook,
    cases: readonly string[],
    private readonly settings: JobSettings,
    private readonly report: Report,
  ) {
    const { code, units, factor } = settings;
    const lateral =
      cases.length > 0 && results.tables.storeyForces.length > 0 ? swayCases(results, building) : [];
    const all = new Map(results.storeys.cases).set(WEIGHT, designWeights(results, building, book, cases));
    const heights = new Map(
      building.storeys.flatMap(({ name, height }) => (height > 0 ? [[name, height] as const] : [])).reverse(),
    );
    const { table, notes } = importStoreys(
      { ...results, heights, storeys: { ...results.storeys, cases: all } },
      { units, cases: lateral, weight: WEIGHT, atCentre: false },
    );
    const { usesFactor } = code.storey;
    this.table = table.map((row, index) => [
      ...row.map((entry) => (typeof entry === "object" ? null : entry)),
      ...(usesFactor ? [index === 0 ? "factor" : (factor ?? UNKNOWN)] : []),
    ]);
    const hasRows = table.length > 1;
    const isOwn = ({ topic, values }: Note): boolean =>
      ["assumed", "missing"].includes(topic) && values?.names !== WEIGHT;
    this.notes = hasRows ? notes.filter(isOwn) : [];
    if (hasRows) report.note(OF_JOB.storeyWeight);
    if (hasRows && usesFactor && factor === undefined) report.note(OF_JOB.noFactor);

    const positions = new Map(this.table.slice(1).map(([id], index) => [id, index]));
    for (const { name: storey } of building.storeys) {
      for (const direction of DIRECTIONS) {
        const found = lateral.flatMap((name) => positions.get(`${storey} ${name} ${direction}`) ?? []);
        this.rows.set(`${storey} ${direction}`, found);
      }
    }
    const checked = hasRows ? findFunction("ENTREPISOS")?.call([this.table, [[code.name]]]) : undefined;
    this.indices = recordsOf(checked ?? []).map(({ indice }) =>
      typeof indice === "number" ? indice : undefined,
    );
  }

  /** For a span in the plane `plane` degrees from X: the largest index of the storeys that it crosses, and their rows. */
  of({ pieces }: ColumnSpan, plane: number): { index: Value; rows: number[] } {
    const [foot = 0, top = 0] = [pieces[0]?.line[0].z, pieces.at(-1)?.line[1].z];
    const crossed = this.building.storeys
      .filter(
        ({ elevation, height }) =>
          height > 0 && elevation > foot + TOUCHING && elevation - height < top - TOUCHING,
      )
      .map(({ name }) => name);
    const directions = DIRECTIONS.filter((_, axis) => skew(plane, 90 * axis) < 90 - ALONG_AXIS);
    const parts = (crossed.length > 0 ? crossed : [""]).flatMap((storey) =>
      directions.map((direction) => this.inStorey(storey, direction)),
    );
    const index = maxOf(parts, (part) => part.index);
    return {
      index: Number.isNaN(index) ? UNKNOWN : scaled(index, this.settings.units.none),
      // A link to only some of the storeys would hide the others.
      rows: parts.every(({ rows }) => rows.length > 0) ? parts.flatMap(({ rows }) => rows) : [],
    };
  }

  /** NaN where it is not known. */
  private inStorey(storey: string, direction: Direction): { index: number; rows: readonly number[] } {
    const name = `${storey} ${direction}`;
    const rows = this.rows.get(name) ?? [];
    const own = rows.length > 0 ? maxOf(rows, (row) => this.indices[row] ?? NaN) : NaN;
    const given = this.settings.index?.[DIRECTIONS.indexOf(direction)];
    if (!Number.isNaN(own)) return { index: own, rows };
    this.report.note(given === undefined ? OF_JOB.noIndex : OF_JOB.givenIndex, name.trim());
    return given === undefined ? { index: NaN, rows } : { index: given, rows: [] };
  }
}
