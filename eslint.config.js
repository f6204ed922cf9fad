const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const { defineConfig } = require("eslint/config");
const globals = require("globals");
const ts = require("typescript-eslint");

/** Each layer may import only from those after it. The command stands beside the sandbox and the pane, on `documents`. */
const LAYERS = ["cli", "sandbox", "taskpane", "documents", "importers", "functions", "src"];
const VIEWS = ["sandbox", "taskpane"];

const HOST_GLOBALS = ["Excel", "Office", "OfficeExtension", "CustomFunctions"];
const PAGE_GLOBALS = ["window", "document", "navigator", "localStorage", "process"];

function layer(name, index) {
  const above = [...LAYERS.slice(0, index), ...(name === "cli" ? VIEWS : []), "scripts", "bench", "test"];
  const patterns = [
    {
      group: above.map((folder) => `**/${folder}/**`),
      message: `Imports run one way: ${LAYERS.slice(1).join(" → ")}, and cli → documents.`,
    },
  ];
  if (index >= LAYERS.indexOf("functions"))
    patterns.push({ regex: "^(?!\\.|pure-rand)", message: "This layer depends on pure-rand alone." });
  else if (!VIEWS.includes(name))
    patterns.push({ regex: "^(preact|chart\\.js|@univerjs)", message: "This layer has no user interface." });
  return { files: [`${name}/**/*.{ts,tsx}`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

module.exports = defineConfig(
  { ignores: ["dist", "lib"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["test/**/*.ts"], extends: [ts.configs.recommended] },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["test/**"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      "@typescript-eslint/only-throw-error": [
        "error",
        { allow: [{ from: "file", name: ["NoAnswer", "CellError", "Incomplete", "Undecided"] }] },
      ],
    },
  },
  LAYERS.map(layer),
  {
    files: ["{src,functions,importers,documents}/**/*.ts"],
    ignores: ["functions/index.ts", "functions/host/**"],
    rules: { "no-restricted-globals": ["error", ...HOST_GLOBALS, ...PAGE_GLOBALS] },
  },
  {
    files: ["{taskpane,sandbox}/**/*.{ts,tsx}"],
    ignores: ["taskpane/index.ts", "taskpane/excel/*.ts"],
    rules: { "no-restricted-globals": ["error", ...HOST_GLOBALS] },
  },
  {
    files: ["taskpane/excel/*.ts"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(
      ["call-sync-before-read", "no-context-sync-in-loop", "no-empty-load"].map((rule) => [
        `office-addins/${rule}`,
        "error",
      ]),
    ),
  },
);
