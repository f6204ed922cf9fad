// Finds the sets of tests in a file or a folder.
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { readSpecimens, type Specimen } from "./specimens";

export interface TestSet {
  readonly title: string;
  readonly specimens: readonly Specimen[];
}

/** By their paths in a folder of reference data. */
export const KNOWN_SETS: Readonly<Record<string, string>> = {
  "filled-tube-tests/eccentric-slender.csv": "Rectangular tubes, equal ends",
  "filled-tube-tests/rcft-unequal-ends.csv": "Rectangular tubes, unequal ends",
  "filled-tube-tests/ccft-equal-ends.csv": "Round tubes, equal ends",
  "filled-tube-tests/ccft-unequal-ends.csv": "Round tubes, unequal ends",
  "concrete-tests/peer-cantilevers.csv": "Reinforced cantilevers",
};

function readSet(path: string, title: string): TestSet {
  try {
    return { title, specimens: readSpecimens(readFileSync(path, "utf8")) };
  } catch (error) {
    throw new Error(`${path}: ${error instanceof Error ? error.message : String(error)}`, { cause: error });
  }
}

/** A file is one set. `absent` names the known sets that a folder lacks. */
export function setsAt(path: string): { sets: TestSet[]; absent: string[] } {
  if (existsSync(path) && !statSync(path).isDirectory())
    return { sets: [readSet(path, basename(path))], absent: [] };
  const isThere = (file: string): boolean => existsSync(join(path, file));
  return {
    sets: Object.entries(KNOWN_SETS).flatMap(([file, title]) =>
      isThere(file) ? readSet(join(path, file), title) : [],
    ),
    absent: Object.keys(KNOWN_SETS).filter((file) => !isThere(file)),
  };
}
