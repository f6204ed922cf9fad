// The load cases, combinations and analysis options of an .e2k.
import type {
  CombinationTerm,
  LoadCase,
  LoadCombination,
  LoadKind,
  PDeltaLoad,
} from "../../../src/building/model";
import { FREEDOMS, type Draft, type Loading } from "./draft";
import type { Entry, Records } from "./e2k-records";
import { keyOf } from "./fields";
import { combinationKind, isWeight, patternKind, shared, spectrumDirection } from "./loads";
import { FINDINGS } from "./remarks";

const kindOf = (pattern: Entry | undefined): LoadKind =>
  patternKind(pattern?.fields.word("type") ?? "", pattern?.fields.number("none", "selfweight"));

/** ETABS 9 calls a load pattern a LOADCASE. */
function patternNamed(records: Records, name: string, entry: Entry | undefined): LoadCase {
  const axes = (records.of("SEISMIC").get(name)?.fields.all("dir") ?? []).join(" ").match(/\b[XY]/g) ?? [];
  const [angle, ...more] =
    records
      .of("WIND")
      .get(name)
      ?.lines.filter((line) => line.has("angle")) ?? [];
  const direction =
    angle && more.length === 0
      ? spectrumDirection([["x", angle.required("none", "angle")]])
      : shared(axes.map((axis) => (axis === "X" ? "x" : "y")));
  return { name, kind: kindOf(entry), direction };
}

/** Undefined for a linear case that follows the model's preset option. Any other follows the case that it starts from. */
function ownPDelta(records: Records, { fields }: Entry): boolean | undefined {
  const cases = records.of("LOADCASE");
  const own = cases.get(fields.text("modalcase"))?.fields ?? fields;
  const isLinear = !own.word("type").startsWith("nonlinear");
  if (isLinear && /^(preset)?$/.test(own.word("initcond"))) return undefined;
  const start = cases.get(own.text("initcond"))?.fields;
  const isDead = (load: string): boolean => kindOf(records.of("LOADPATTERN").get(load)) === "dead";
  const loads = [...(isLinear ? [] : own.all("loadpat")), ...(start?.all("loadpat") ?? [])];
  return /pdelta|large/.test((isLinear ? start : own)?.word("nlgeomtype") ?? "") && loads.some(isDead);
}

function caseOf(records: Records, name: string, entry: Entry): LoadCase {
  const { fields, lines } = entry;
  const type = fields.word("type");
  if (/^(modal|buckling)/.test(type)) return { name, kind: "modal" };
  if (type === "responsespectrum") {
    const loads = lines.filter((line) => line.has("accel"));
    const direction = spectrumDirection(
      loads.map((line) => [line.word("accel"), line.number("none", "angle", "ang") ?? 0]),
    );
    return { name, kind: "spectrum", direction, pDelta: ownPDelta(records, entry) };
  }
  if (!/static|history|staged/.test(type)) return patternNamed(records, name, entry);
  const patterns = fields
    .all("loadpat")
    .map((load) => patternNamed(records, load, records.of("LOADPATTERN").get(load)));
  return {
    name,
    kind: (type.includes("static") ? shared(patterns.map(({ kind }) => kind)) : undefined) ?? "other",
    direction: shared(patterns.map(({ direction }) => direction)),
    pDelta: ownPDelta(records, entry),
  };
}

function spectrumOf(name: string, { fields }: Entry): LoadCase {
  const angle = fields.number("none", "ang") ?? 0;
  const axes = ["func1", "func2"].filter((key) => fields.has(key));
  return { name, kind: "spectrum", direction: spectrumDirection(axes.map((axis) => [axis, angle])) };
}

const COMBINATION_KEYS = /^(type|sf|design|combotype|notes|guid|auto\w*)$/;

function combinationOf(name: string, { fields, lines }: Entry): LoadCombination {
  const terms = lines.flatMap((line): CombinationTerm[] => {
    if (!line.has("sf", "load", "spec", "combo", "loadcase", "loadcombo")) return [];
    // Whatever else ETABS 9 puts before a factor, such as a history, is a case too.
    const [key = "loadcase"] = line
      .namesWhere((known) => !COMBINATION_KEYS.test(known))
      .map((known) => known.toLowerCase());
    return [
      {
        of: key.endsWith("combo") ? "combination" : "case",
        name: line.name(key),
        factor: line.required("none", "sf"),
      },
    ];
  });
  const marks = lines.filter((line) => line.all("design").some((design) => keyOf(design) === "concrete"));
  const design = marks.some((line) => /^(strength)?$/.test(line.word("combotype")));
  return { name, kind: combinationKind(fields.word("type")), terms, design };
}

function hasPDelta(records: Records, draft: Draft): boolean | undefined {
  const entry = records.of("PDELTA").get("");
  if (!entry) return records.of("ACTIVEDOF").size > 0 ? false : undefined;
  const method = entry.fields.word("method");
  if (method === "none") return false;
  if (method.startsWith("noniterative")) return true;
  if (!method.startsWith("iterative")) {
    draft.note(FINDINGS.unknown, `PDELTA METHOD ${entry.fields.text("method")}`);
    return undefined;
  }
  return factorsIn(entry, "load", "factor").length > 0;
}

function factorsIn({ lines }: Entry, load: string, factor: string): [string, number][] {
  return lines.flatMap((line): [string, number][] => {
    const value = line.has(load) && line.number("none", factor);
    return value ? [[line.text(load), value]] : [];
  });
}

function pDeltaLoads(records: Records): PDeltaLoad[] {
  const preset = records.of("PDELTA").get("");
  const method = preset?.fields.word("method") ?? "";
  if (method.startsWith("noniterative")) return ["mass"];
  const terms = preset && method.startsWith("iterative") ? factorsIn(preset, "load", "factor") : [];
  if (terms.length > 0) return [terms];
  return [...records.of("LOADCASE").values()]
    .filter(({ fields }) => /pdelta|large/.test(fields.word("nlgeomtype")))
    .map((entry) => factorsIn(entry, "loadpat", "sf"))
    .filter((own) => isWeight(own.map(([load]) => kindOf(records.of("LOADPATTERN").get(load)))));
}

export function readLoading(records: Records, draft: Draft): Loading {
  for (const active of records.of("ACTIVEDOF").keys())
    for (const freedom of FREEDOMS)
      if (!active.toLowerCase().includes(freedom)) draft.note(FINDINGS.plane, freedom.toUpperCase());
  for (const { fields } of records.of("CONCRETEDATA").values())
    for (const key of fields.namesWhere((known) => known !== "type")) draft.note(FINDINGS.overwrites, key);
  const preferences = records.of("CONCRETEPREFERENCE").get("")?.fields;
  return {
    cases: [
      ...[...records.of("LOADCASE")].map(([name, entry]) => caseOf(records, name, entry)),
      ...[...records.of("RSCASE")].map(([name, entry]) => spectrumOf(name, entry)),
    ],
    combinations: [...records.of("COMBO")].map(([name, entry]) => combinationOf(name, entry)),
    pDelta: hasPDelta(records, draft),
    pDeltaLoads: pDeltaLoads(records),
    designCode: preferences?.text("code") || undefined,
    utilisationLimit: preferences?.positive("none", "uflimit"),
  };
}
