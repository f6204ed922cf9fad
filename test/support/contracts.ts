import { readdirSync } from "node:fs";
import { join } from "node:path";

const FOLDER = join(__dirname, "..", "functions", "contracts");

/**
 * One file for each family of functions. It exports `signatures` (lines may be added, and none changed),
 * `zeroMeansSomething` (the arguments that accept 0) and `explained` (cases for MEMORIA beyond the examples).
 */
export const CONTRACTS = readdirSync(FOLDER).map((file) => jest.requireActual(join(FOLDER, file)));

export const contractOf = (name) =>
  CONTRACTS.find(({ signatures }) => signatures.some((signature) => signature.startsWith(`${name}(`)));
