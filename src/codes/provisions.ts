// What each rule of an edition rests on, and which rules a calculation used. `functions/texts/editions/` has their words.
import type { Step, StepName } from "../trace";

/** Read in the code's text or a transcription of it; in a summary or another program; or nowhere. */
export type Standing = "confirmed" | "secondHand" | "unconfirmed";

/** Whether one recorded step shows that a rule was used. */
type Sign = (step: Step) => boolean;

const named =
  (...names: readonly StepName[]): Sign =>
  ({ name }) =>
    names.includes(name);

const always: Sign = () => true;
/** Or its index is past the code's limit, which is checked first. */
const sways: Sign = ({ name, formula, result }) =>
  (name === "swayCheck" && result === true) ||
  (name === "swayMagnifier" && result !== 1) ||
  (name === "methodLimit" && result === false && formula?.startsWith("{Q}") === true);
/** A limit is used even where it does not bind, and then no step need name it. */
const hasSection = named("barsArea", "blockStress", "designYield", "steelRatio", "neededSteel", "tubeArea");
const isColumn = named("tensionCheck");

/** The subjects that a rule can have, in the order in which they are listed, each with the sign of its use. */
const TOPICS = {
  index: named("stabilityIndex", "swayCheck", "stabilityCheck"),
  noSway: named("swayCheck", "bracingCheck"),
  seismicIndex: named("stabilityIndex", "swayCheck"),
  swayMagnifier: sways,
  indexLimit: named("indexLimit", "methodLimit"),
  gravityStability: named("gravityIndex"),
  globalEffects: (step) => sways(step) || step.name === "globalForce",
  leastSize: named("sizeFactor", "leastSizeCheck"),
  walls: named("wallCheck"),
  length: named("effectiveLengthFactor"),
  imperfection: named("imperfection"),
  slenderness: named("slenderness", "slendernessLimit", "neglectCheck"),
  storeyLength: named("storeyLengthFactor"),
  notionalLoads: ({ name, formula }) => name === "notionalMoment" && formula !== "0",
  creep: named("creepRatio"),
  magnifier: named("nonSwayMagnifier", "momentFactor", "criticalLoad"),
  uniformMoment: named("momentFactor"),
  nominalStiffness: named("crackingFactor", "stiffnessMagnifier", "criticalLoad"),
  nominalCurvature: named("nominalCurvature"),
  approximateCurvature: named("approximateCurvature"),
  approximateStiffness: named("stiffnessTerm"),
  along: sways,
  momentLimit: isColumn,
  minimumMoment: named("minimumMoment"),
  bothMinimums: isColumn,
  modulus: named("concreteModulus"),
  secondClass: ({ name, clause }) => name === "concreteModulus" && clause.endsWith("clase 2"),
  otherPrintings: ({ formula }) => formula?.includes("kgf/cm²") === true,
  block: hasSection,
  tubeWalls: hasSection,
  tubeCompression: hasSection,
  tubeBending: hasSection,
  tubeInteraction: hasSection,
  narrowing: hasSection,
  factor: hasSection,
  confinedFactor: hasSection,
  axialCap: hasSection,
  biaxial: named("breslerLoad", "bendingLoad", "slendernessesAlike", "oneEccentricityGoverns", "totalMoment"),
  materials: hasSection,
  steel: named("steelRatio", "leastSteel", "mostSteel", "neededSteel"),
  // A column's factored loads do not tell where they were combined.
  combinations: named("combinedAction", "tensionCheck"),
  lateralCombinations: named("combinedAction", "tensionCheck"),
  generalMethod: named("analysisConcreteStress", "analysisModulus", "analysedMoment"),
  clauses: always,
} satisfies Record<string, Sign>;

export type Topic = keyof typeof TOPICS;

/** The clause is written without the code's name. */
export type Provisions = Readonly<Partial<Record<Topic, readonly [standing: Standing, clause: string]>>>;

export interface Provision {
  readonly topic: Topic;
  readonly standing: Standing;
  readonly clause: string;
}

export function listProvisions(provisions: Provisions): Provision[] {
  return (Object.keys(TOPICS) as Topic[]).flatMap((topic) => {
    const stated = provisions[topic];
    return stated ? [{ topic, standing: stated[0], clause: stated[1] }] : [];
  });
}

/** By the steps of each case. A case that recorded no working may have used any rule. */
export function provisionsUsed(provisions: Provisions, cases: readonly (readonly Step[])[]): Provision[] {
  const isSilent = cases.some((steps) => steps.every(({ clause }) => !clause));
  return listProvisions(provisions).filter(
    ({ topic }) => isSilent || cases.some((steps) => steps.some(TOPICS[topic])),
  );
}

/** Clauses that share a standing. */
export function allOf(standing: Standing, clauses: Readonly<Partial<Record<Topic, string>>>): Provisions {
  return Object.fromEntries(Object.entries(clauses).map(([topic, clause]) => [topic, [standing, clause]]));
}

/** The same rules and clauses, of which these have another standing. */
export function regraded(
  provisions: Provisions,
  standing: Standing,
  ...topics: readonly Topic[]
): Provisions {
  const changed = listProvisions(provisions).filter(({ topic }) => topics.includes(topic));
  return {
    ...provisions,
    ...allOf(standing, Object.fromEntries(changed.map((one) => [one.topic, one.clause]))),
  };
}
