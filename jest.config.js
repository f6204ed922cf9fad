/** @type {import("jest").Config} */
module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  // `tsc` checks the source; here TypeScript is only stripped.
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig: "<rootDir>/test/tsconfig.json" }] },
  // A global of jest's sandbox is looked up slowly, and numerical tests call on Math millions of times.
  sandboxInjectedGlobals: ["Math"],
  // A guard against a hang, not a measure of speed.
  testTimeout: 120_000,
  maxWorkers: "100%",
  testSequencer: "<rootDir>/test/support/sequencer.js",
  setupFilesAfterEnv: ["<rootDir>/test/support/setup.ts"],
  reporters: ["default", "<rootDir>/test/support/browser-notice.js"],
};
