// The load cases, combinations and analysis options of a model's tables.
import type {
  CombinationTerm,
  LoadCase,
  LoadCombination,
  LoadKind,
  PDeltaLoad,
} from "../../../src/building/model";
import { FREEDOMS, type Draft, type Loading } from "./draft";
import { combinationKind, isWeight, loadKind, patternKind, shared, spectrumDirection } from "./loads";
import { FINDINGS } from "./remarks";
import { Rows, TITLE, type ModelTables } from "./tables";

function patternKinds(tables: ModelTables): Map<string, LoadKind> {
  return new Map(
    [...tables.byName(["patterns"], "loadpat", "name")].map(([name, rows]) => [
      name,
      patternKind(
        new Rows(rows).word("designtype", "type"),
        rows[0]?.number("none", "selfwtmult", "selfweightmultiplier"),
      ),
    ]),
  );
}

function readCases(tables: ModelTables): LoadCase[] {
  const patterns = patternKinds(tables);
  const kindOf = (pattern: string): LoadKind => patterns.get(pattern) ?? "other";
  const cases = tables.byName(["cases", "caseLoads", "nonlinear"], "case", "name");
  // With no table of cases, each pattern is taken to have the case of its name, as it does when it is made.
  const bare = tables.has("cases") ? [] : [...patterns.keys()].filter((name) => !cases.has(name));
  return [...cases.keys(), ...bare].map((name): LoadCase => {
    const own = new Rows(cases.get(name));
    const type = own.word("type", "loadcasetype") || (own.rows[0]?.word(TITLE) ?? "static");
    const loads = own.rows.filter((row) => row.has("loadname"));
    if (/^(lin)?(modal|buckling)/.test(type) && !type.includes("hist")) return { name, kind: "modal" };
    if (type.includes("spec")) {
      const direction = spectrumDirection(
        loads.map((row) => [row.word("loadname"), row.number("none", "angle") ?? 0]),
      );
      return { name, kind: "spectrum", direction };
    }
    const kinds =
      loads.length > 0
        ? loads.map((row) => kindOf(row.text("loadname")))
        : [patterns.has(name) ? kindOf(name) : loadKind(own.word("designtype"))];
    const start = cases.get(own.text("initialcond", "initialcondition", "nonlinearcase")) ?? [];
    const isWeighted = [...loads, ...start].some((row) => kindOf(row.text("loadname")) === "dead");
    // A linear case of ETABS may take the stiffness of a nonlinear one, in place of the preset option.
    const isFollower = own.word("stiffnesstype", "stifftype").includes("nonlinear");
    const keys = ["geononlin", "geometricnonlinearity"];
    const geometry = isFollower ? new Rows(start).word(...keys) || "none" : own.word(...keys);
    return {
      name,
      kind: (type.includes("static") ? shared(kinds) : undefined) ?? "other",
      pDelta: geometry === "" ? undefined : geometry !== "none" && isWeighted,
    };
  });
}

function readCombinations(tables: ModelTables, cases: readonly LoadCase[]): LoadCombination[] {
  const combinations = tables.byName(["combinations"], "comboname", "name");
  const caseNames = new Set(cases.map(({ name }) => name));
  const marked = new Set(
    tables
      .of("designCombinations")
      .flatMap((row) => (/^(strength)?$/.test(row.word("combotype")) ? row.text("comboname") : [])),
  );
  return [...combinations].map(([name, rows]) => {
    const own = new Rows(rows);
    const terms = rows.flatMap((row): CombinationTerm[] => {
      const load = row.text("casename", "loadname", "loadcasecombo");
      if (load === "") return [];
      const isCombination = row.has("casetype")
        ? row.word("casetype").includes("combo")
        : combinations.has(load) && load !== name && !caseNames.has(load);
      return [
        {
          of: isCombination ? "combination" : "case",
          name: load,
          factor: row.required("none", "scalefactor", "sf"),
        },
      ];
    });
    const design = marked.has(name) || /^(strength|yes)$/.test(own.word("concdesign"));
    return { name, kind: combinationKind(own.word("combotype", "type")), terms, design };
  });
}

/**
 * SAP2000 has no setting for the whole model. Its results include P-Δ when every case in a combination is a P-Δ
 * case that carries dead load, or takes its stiffness from one.
 */
function hasPDeltaByCase(
  tables: ModelTables,
  loading: Pick<Loading, "cases" | "combinations">,
  draft: Draft,
): boolean | undefined {
  if (!tables.of("cases").some((row) => row.has("initialcond"))) return undefined;
  const cases = new Map(loading.cases.map((one) => [one.name, one]));
  const rows = tables.byName(["cases", "caseLoads"], "case", "name");
  const answers = new Map<string, boolean>();
  const includes = (name: string, depth: number): boolean => {
    const [own, pDelta] = [new Rows(rows.get(name)), cases.get(name)?.pDelta];
    if (own.rows.length === 0 || pDelta === false || depth > 50) return false;
    const answer =
      answers.get(name) ??
      (pDelta === true || includes(own.text("modalcase") || own.text("initialcond"), depth + 1));
    answers.set(name, answer);
    return answer;
  };
  const designed = loading.combinations.filter(({ design }) => design);
  const byName = new Map(loading.combinations.map((one) => [one.name, one]));
  const reached = new Set(designed.length > 0 ? designed : loading.combinations);
  const used = new Set<string>();
  for (const { terms } of reached)
    for (const { of, name } of terms) {
      const inner = of === "combination" ? byName.get(name) : undefined;
      if (inner) reached.add(inner);
      else used.add(name);
    }
  const names =
    used.size > 0 ? [...used] : loading.cases.flatMap(({ name, kind }) => (kind === "modal" ? [] : name));
  const lacking = names.filter((name) => !includes(name, 0));
  if (loading.cases.some(({ pDelta }) => pDelta))
    for (const name of lacking) draft.note(FINDINGS.partialPDelta, name);
  return names.length > 0 && lacking.length === 0;
}

function hasPresetPDelta(tables: ModelTables): boolean | undefined {
  const method = new Rows(tables.of("pDelta")).word("automationmethod", "automethod");
  return method === "none" ? false : method.includes("iterative") ? true : undefined;
}

function pDeltaLoads(tables: ModelTables, cases: readonly LoadCase[]): PDeltaLoad[] {
  const factorsIn = (rows: Rows["rows"]): [string, number][] =>
    rows.flatMap((row): [string, number][] => {
      const load = row.text("loadname", "loadpattern", "loadpat");
      const factor = load !== "" && row.number("none", "loadsf", "scalefactor", "sf");
      return factor ? [[load, factor]] : [];
    });
  if (hasPresetPDelta(tables)) {
    const preset = new Rows(tables.of("pDelta"));
    if (preset.word("automationmethod", "automethod").startsWith("noniterative")) return ["mass"];
    return [factorsIn(preset.rows)].filter(({ length }) => length > 0);
  }
  const [loads, kinds] = [tables.byName(["caseLoads"], "case", "name"), patternKinds(tables)];
  return cases
    .flatMap(({ name, pDelta }) => (pDelta ? [factorsIn(loads.get(name) ?? [])] : []))
    .filter((own) => isWeight(own.map(([load]) => kinds.get(load) ?? "other")));
}

export function readLoading(tables: ModelTables, draft: Draft): Loading {
  for (const row of tables.of("freedoms"))
    for (const freedom of FREEDOMS)
      if (row.word(freedom) === "no") draft.note(FINDINGS.plane, freedom.toUpperCase());
  for (const row of tables.of("overwrites")) {
    const isSet = (key: string): boolean =>
      /^(x[lk]|cm|dn?s|unbraced|effective)/.test(key) && !/^(0|prog.*)$/i.test(row.text(key));
    for (const key of row.namesWhere(isSet)) draft.note(FINDINGS.overwrites, key);
  }
  const cases = readCases(tables);
  const combinations = readCombinations(tables, cases);
  return {
    cases,
    combinations,
    pDelta: hasPresetPDelta(tables) ?? hasPDeltaByCase(tables, { cases, combinations }, draft),
    pDeltaLoads: pDeltaLoads(tables, cases),
    designCode: tables.of("control")[0]?.text("conccode") || undefined,
    utilisationLimit: tables.of("preferences")[0]?.positive("none", "uflimit", "utilizationfactorlimit"),
  };
}
