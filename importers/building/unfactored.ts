// Which exported cases look like service loads. A column checked under those alone would pass too easily.
import { fold } from "../../functions/boundary/cells";
import { expander, type Combinations } from "../../src/building/combinations";
import { isCombination, isSpectrum } from "./cases";
import type { FrameForces, MemberResults } from "./diagrams";

type Term = readonly [load: string, factor: number];

const EARTHQUAKE = /^(?:(?:e|eq|s|rs)[xyz]?\d*$|sism|seism|quake|earthq|spec|espec)/;

const WEIGHT =
  /^(?:(?:d|l|dl|ll|sd|sdl|lr|cm|cv|cp|scp|pp|g|q)\d*$|dead|live|super|self|muert|viva|carga(?:muert|viva|perm)|pesopropio|sobre|snow|nieve|granizo)/;

const LOAD = new RegExp(
  `${WEIGHT.source}|^(?:(?:d|l|dl|ll|sd|sdl|lr|cm|cv|cp|scp|pp|g|q|h|w|wl)[xy]?\\d*$|wind|viento|suelo)`,
);

const SERVICE = /serv|deriva|drift|(?:^|[^a-z])(?:sls|els|asd)(?:$|[^a-z])/i;

const DESIGN = /comb|envol|envel|dise[nñ]o|design|ultim|mayor|lrfd|dcon|(?:^|[^a-z])(?:uls|elu|env|[uc]\d)/i;

/** A case with less than this share of its columns' largest load carries no dead load. */
const LEAST_WEIGHT = 0.25;

/** The terms that a name such as `(21) 1.2CM+1.6CV` spells, or undefined for a name such as `COMB3`. */
function termsIn(name: string): Term[] | undefined {
  const parts = name
    .replace(/\([^()+]*\)/g, " ")
    .split(/[+±]|-(?=\s*\d[.,]\d)/)
    .map((part) => {
      const [, factor, load = part] = /(?:^|[^\p{L}\d.,])(\d[.,]\d+)[\s*·(]*(\p{L}.*)/u.exec(part) ?? [];
      return {
        load: fold(load),
        factor: factor === undefined ? undefined : Number(factor.replace(",", ".")),
      };
    });
  const isSpelt =
    parts.some(({ factor }) => factor !== undefined) ||
    parts.every(({ load }) => LOAD.test(load) || EARTHQUAKE.test(load));
  return isSpelt ? parts.map(({ load, factor = 1 }) => [load, factor]) : undefined;
}

/** Whether a name, such as `PesoPropio` or `1.2CM+1.6CV`, spells gravity loads and no other. */
export const spellsGravity = (name: string): boolean =>
  termsIn(name)?.every(([load]) => WEIGHT.test(load)) ?? false;

const raisesLoad = (terms: readonly Term[]): boolean => terms.some(([, factor]) => Math.abs(factor) > 1);

/** 0.9D + E. */
const relievesWeight = (terms: readonly Term[]): boolean =>
  terms.length > 1 && terms.some(([, factor]) => factor >= 0.85 && factor <= 0.95);

/** G + 0.3Q + E is a design combination under EC8, with no factor above 1. */
function isSeismicSituation(terms: readonly Term[]): boolean {
  const seismic = terms.filter(([load]) => EARTHQUAKE.test(fold(load)));
  return seismic.length < terms.length && seismic.some(([, factor]) => Math.abs(factor) === 1);
}

/** Midway between an envelope's bounds, where the lateral loads cancel. */
function weightOn({ cases }: MemberResults, name: string): number | undefined {
  const loads = Object.values(cases.get(name) ?? {}).map((diagram) => diagram[0]?.N ?? 0);
  return loads.length === 0 ? undefined : loads.reduce((sum, N) => sum + N, 0) / loads.length;
}

function weightlessTest(members: readonly MemberResults[]): (name: string) => boolean {
  const heaviest = members.map((member) =>
    [...member.cases.keys()].reduce((most, name) => Math.max(most, weightOn(member, name) ?? 0), 0),
  );
  return (name) => {
    let [own, most] = [0, 0];
    members.forEach((member, index) => {
      const weight = weightOn(member, name);
      if (weight !== undefined) [own, most] = [own + weight, most + (heaviest[index] ?? 0)];
    });
    return most > 0 && own < LEAST_WEIGHT * most;
  };
}

/** By a case's definition, else by its type and name, else by whether it carries the building's weight. */
export function unfactoredCases({ cases, members }: FrameForces, combinations: Combinations): Set<string> {
  const expand = expander(combinations, new Set());
  /** A definition tells nothing where it ends in an envelope of combinations, or in a case that has its own factors. */
  const isOpaque = ([load]: Term): boolean =>
    combinations.has(load) ||
    isCombination({ type: cases.get(load) ?? "" }) ||
    DESIGN.test(load) ||
    raisesLoad(termsIn(load) ?? []);
  const termsOf = new Map(
    [...cases.keys()].map((name) => {
      const defined = combinations.has(name) ? [...expand(name)] : undefined;
      return [name, defined && !defined.some(isOpaque) ? defined : termsIn(name)];
    }),
  );
  const someAreFactored = [...termsOf.values()].some((terms) => terms && raisesLoad(terms));
  const isWeightless = weightlessTest(members);
  const looksUnfactored = (name: string, type: string): boolean => {
    const terms = termsOf.get(name);
    if (terms && (raisesLoad(terms) || relievesWeight(terms))) return false;
    if (isSpectrum({ type }) || (type !== "" && !isCombination({ type })) || SERVICE.test(name)) return true;
    if (terms) return !(someAreFactored && isSeismicSituation(terms));
    return type === "" && !DESIGN.test(name) && isWeightless(name);
  };
  return new Set([...cases].flatMap(([name, type]) => (looksUnfactored(name, type) ? name : [])));
}
