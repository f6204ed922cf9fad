// `npx tsx scripts/compare-buildings.ts FOLDER [--columns]` sets the design of whole buildings beside that of ETABS 9.
// The folder holds NAME.e2k, NAME-forces.csv and NAME-design.csv for each building.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { sheetsIn } from "../cli/files";
import { requiredUnits } from "../functions/boundary/choices";
import { answered, recordsOf } from "../functions/calling";
import { COLUMNAS_RIGE } from "../functions/catalogue/codes/columns";
import { ESB } from "../functions/library";
import { norma } from "../functions/catalogue/shared-arguments";
import { checked } from "../importers/building/answers";
import { buildingJob } from "../importers/building/job";
import type { Job, JobColumn } from "../importers/building/job/job";
import { inputTable } from "../importers/building/job/table";
import { jobVerdicts } from "../importers/building/job/verdicts";
import { readModel, type Model } from "../importers/building/model";
import { item, maxOf, sumOf } from "../src/numerics/lists";
import { finish } from "../src/numerics/work";

const CODE = "ACI-318-05";
const UNITS = checked(requiredUnits, "unidades", "MKS");

/** What ETABS designs to, and how near it counts as agreeing. */
const [TARGET, BAND] = [0.95, 0.05];

const PINNED = { psiA: "articulado", psiB: "articulado", psiAy: "articulado", psiBy: "articulado" };

/** In cm², at the station that needs most. */
interface EtabsSteel {
  readonly As: number;
  readonly least: number;
}

interface Compared extends EtabsSteel {
  readonly id: string;
  /** Our required steel. */
  readonly Ast: number;
  /** With ETABS's steel: the radial ratio of the whole check, and that of the section at each station by itself. */
  readonly whole: number;
  readonly byStation: number;
  /** The whole check with k = 1, and magnified however short the column. */
  readonly magnified: number;
  /** That last ratio on a straight line between those of the whole percentages of steel on either side. */
  readonly interpolated: number;
}

function etabsSteel(path: string): Map<string, EtabsSteel> {
  const { data } = Papa.parse<Record<string, string>>(readFileSync(path, "utf8").trim(), { header: true });
  const steel = new Map<string, EtabsSteel>();
  for (const { Story, ColLine, As, AsMin } of data) {
    const id = `${Story} ${ColLine}`;
    steel.set(id, { As: Math.max(1e4 * Number(As), steel.get(id)?.As ?? 0), least: 1e4 * Number(AsMin) });
  }
  return steel;
}

/** ETABS spreads its steel evenly over the section's pattern, whose bars the product does not read in Design mode. */
function withSteel({ property, cells }: JobColumn, As: number, model: string): string {
  const line = model
    .split("\n")
    .find((text) => text.includes("CONCRETESECTION") && text.includes(`"${property}"`));
  const [, nh = NaN, nb = NaN] = /PATTERN\s+"R-(\d+)-(\d+)"/.exec(line ?? "")?.map(Number) ?? [];
  const { b, h, rec, fc, fy } = cells;
  return String(
    ESB.SECCION_BARRAS?.(
      Number(b),
      Number(h),
      Number(rec),
      nb,
      nh,
      As / (2 * (nb + nh) - 4),
      Number(fc),
      Number(fy),
      "MKS",
    ),
  );
}

/** In tf and m. */
const radial = (seccion: string, P: number, M3: number, M2: number): number =>
  Number(ESB.RELACION_SECCION?.(seccion, P, M3, CODE, M2, "relacion=radial"));

/** Each station with its own forces; under a spectrum, either bound of P with the larger bound of each moment. */
function byStation(id: string, seccion: string, { frames }: Model, { cases }: Job): number {
  const forces = frames.find((frame) => frame.id === id)?.cases;
  return maxOf(cases, (name) => {
    const bounds = Object.values(forces?.get(name) ?? {});
    return maxOf([...item(bounds, 0).keys()], (at) => {
      const stations = bounds.map((diagram) => item(diagram, at));
      const moment = (axis: "M2" | "M3"): number =>
        maxOf(stations, (station) => Math.abs(station[axis])) / UNITS.moment.scale;
      return maxOf(stations, ({ N }) => radial(seccion, N / UNITS.force.scale, moment("M3"), moment("M2")));
    });
  });
}

function compare(base: string): Compared[] {
  const results = finish(readModel([`${base}.e2k`, `${base}-forces.csv`].flatMap((path) => sheetsIn(path))));
  if (!results.file) throw new Error(`${base}.e2k holds no model.`);
  const all = finish(
    buildingJob(results.file.building, results, { code: checked(norma, "norma", CODE), units: UNITS }),
  );
  const job = {
    ...all,
    columns: all.columns.filter(({ task, cells }) => task === "design" && cells.b !== null),
  };
  const [steel, model] = [etabsSteel(`${base}-design.csv`), readFileSync(`${base}.e2k`, "latin1")];
  const theirs = job.columns.map(({ id, cells }) => {
    const own = steel.get(id);
    if (!own) throw new Error(`ETABS gives no steel for ${id}.`);
    const onePercent = (Number(cells.b) * Number(cells.h)) / 100;
    return { ...own, onePercent, percent: own.As / onePercent };
  });
  /** The whole check of every column, with its percentage of steel passed through `change`. */
  const ratios = (change: (percent: number) => number, magnifies: boolean): number[] => {
    const columns = job.columns.map((column, index): JobColumn => {
      const { percent, onePercent } = item(theirs, index);
      const seccion = withSteel(column, change(percent) * onePercent, model);
      return {
        ...column,
        cells: { ...column.cells, ...(magnifies && PINNED), seccion, fy: null, rec: null },
      };
    });
    const options = `relacion=radial; cuantia=no${magnifies ? "; despreciar=no" : ""}`;
    const result = COLUMNAS_RIGE.call([inputTable(columns, UNITS), [[CODE]], [[UNITS.name]], [[options]]]);
    return recordsOf(answered(result)).map(({ relacion }) => Number(relacion || NaN));
  };
  const below = (percent: number): number => Math.max(1, Math.floor(percent));
  const [whole, magnified] = [ratios((percent) => percent, false), ratios((percent) => percent, true)];
  const [low, high] = [ratios(below, true), ratios((percent) => below(percent) + 1, true)];
  const designs = finish(jobVerdicts(job));
  return job.columns.map((column, index) => {
    const { As, least, percent } = item(theirs, index);
    return {
      ...{ id: column.id, As, least },
      Ast: Number(item(designs, index).Ast || NaN),
      whole: item(whole, index),
      magnified: item(magnified, index),
      byStation: byStation(column.id, withSteel(column, As, model), results, job),
      interpolated: item(low, index) + (percent - below(percent)) * (item(high, index) - item(low, index)),
    };
  });
}

function spread(values: readonly number[]): string {
  const sorted = [...values].sort((a, b) => a - b);
  const median = (item(sorted, (sorted.length - 1) >> 1) + item(sorted, sorted.length >> 1)) / 2;
  return `${median.toFixed(2)} (${item(sorted, 0).toFixed(2)} to ${item(sorted, sorted.length - 1).toFixed(2)})`;
}

/** At its least steel, ETABS's own ratio is anything up to its target. */
const isLeast = ({ As, least }: EtabsSteel): boolean => As <= 1.001 * least;

function summary(columns: readonly Compared[]): [string, string][] {
  const [least, more] = [columns.filter(isLeast), columns.filter((column) => !isLeast(column))];
  const total = (key: "As" | "Ast"): string => sumOf(columns, (column) => column[key]).toFixed(0);
  const count = (list: readonly Compared[], holds: (column: Compared) => boolean): string =>
    `${list.filter(holds).length} of ${list.length}`;
  const agreement = (
    title: string,
    key: "whole" | "byStation" | "magnified" | "interpolated",
  ): [string, string][] => [
    [
      `${title}: ratio above the least steel`,
      more.length > 0 ? spread(more.map((column) => column[key])) : "",
    ],
    [
      `${title}: within ${BAND} of ${TARGET}`,
      count(more, (column) => Math.abs(column[key] - TARGET) <= BAND),
    ],
    [
      `${title}: at the least steel, up to ${TARGET + BAND}`,
      count(least, (column) => column[key] <= TARGET + BAND),
    ],
  ];
  return [
    ["Rectangular columns", `${columns.length}`],
    ["Required steel, ours and ETABS's, cm²", `${total("Ast")} and ${total("As")}`],
    ["Ours over ETABS's, by column", spread(columns.map(({ Ast, As }) => Ast / As))],
    ...agreement("Whole check", "whole"),
    ...agreement("Section at each station", "byStation"),
    ...agreement("Always magnified, k = 1", "magnified"),
    ...agreement("And interpolated", "interpolated"),
  ];
}

const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;

const markdown = (header: readonly string[], rows: readonly (readonly string[])[]): string =>
  [header, header.map(() => "---"), ...rows].map(line).join("\n");

const [folder = "", flag] = process.argv.slice(2);
const names = (existsSync(folder) ? readdirSync(folder) : []).flatMap(
  (file) => /^(.+)-design\.csv$/.exec(file)?.[1] ?? [],
);
if (names.length === 0) {
  console.error("Give a folder with NAME.e2k, NAME-forces.csv and NAME-design.csv (docs/validation.md).");
  process.exitCode = 1;
} else {
  const buildings = names.map((name) => compare(join(folder, name)));
  const summaries = buildings.map(summary);
  const rows = item(summaries, 0).map(([title], row) => [
    title,
    ...summaries.map((one) => item(one, row)[1]),
  ]);
  console.log(markdown(["", ...names], rows));
  const differs = (column: Compared): boolean =>
    column.whole > TARGET + BAND || (!isLeast(column) && !(column.whole >= TARGET - BAND));
  const listed = buildings.flatMap((columns, index) =>
    columns
      .filter((column) => flag === "--columns" || differs(column))
      .map(({ id, As, Ast, whole, magnified, interpolated, byStation: each }) => [
        `${item(names, index)} ${id}`,
        ...[As, Ast].map((area) => area.toFixed(1)),
        ...[whole, each, magnified, interpolated].map((ratio) => ratio.toFixed(3)),
      ]),
  );
  console.log(
    `\n${markdown(["Column", "ETABS's steel", "Ours", "Whole check", "At each station", "Always magnified", "And interpolated"], listed)}`,
  );
}
