// The real saxen. It is published as an ES module alone, which jest cannot load.
const { readFileSync } = require("node:fs");
const { ModuleKind, ScriptTarget, transpile } = require("typescript");

const source = readFileSync(require.resolve("../../node_modules/saxen/dist/index.js"), "utf8");
new Function("exports", transpile(source, { module: ModuleKind.CommonJS, target: ScriptTarget.ES2022 }))(
  exports,
);
