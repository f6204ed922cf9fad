import { runInThisContext } from "node:vm";
import { HostError, loadBuiltFunctions } from "../../scripts/built-functions";

export { HostError };

/** The whole result of a built function. */
export const spill = loadBuiltFunctions();

/** The result of a call that gives one cell. */
export function esb(name, ...args) {
  const result = spill(name, ...args);
  expect([result.length, result[0].length]).toEqual([1, 1]);
  return result[0][0];
}

export const column = (...cells) => cells.map((cell) => [cell]);

const errorMatching = (code) => (pattern) =>
  expect.objectContaining({ code, message: expect.stringMatching(pattern) });

export const invalid = errorMatching("#VALUE!");
export const noAnswer = errorMatching("#N/A");

export function inLanguage(displayLanguage, action) {
  // The script is compiled outside jest's own context, so its globals are those of the real process.
  const global = runInThisContext("globalThis");
  global.Office = { context: { displayLanguage } };
  try {
    return action();
  } finally {
    delete global.Office;
  }
}

/** Rows of a table result, keyed by its header. */
export function records([header, ...rows]) {
  return rows.map((row) => Object.fromEntries(header.map((name, index) => [name, row[index]])));
}

/** The arguments of a function's documented example, with nested calls made. */
export function exampleArguments({ example }) {
  return example.args.map(function made(arg) {
    if (arg.name === undefined) return arg;
    const result = spill(arg.name, ...arg.args.map(made));
    return result.flat().length === 1 ? result[0][0] : result;
  });
}
