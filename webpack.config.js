const { join } = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");
const { parseNumber } = require("office-addin-cli");
const { Compilation, sources } = require("webpack");
require("tsx/cjs/api").register();
const { addinAssets, DEVELOPMENT_URL, sandboxAssets } = require("./scripts/assets");
const { helpAssets } = require("./scripts/help");

/** The browser keeps the sandbox's workbook by address, so the port is fixed. */
const SANDBOX_PORT = 3100;

/** Each page has its own copy beside it, from the same build. */
const WORKER = "./functions/workers/worker.ts";

const FUNCTIONS = "./functions/index.ts";

/** Excel for Mac runs the add-in on the system's Safari. Syntax is lowered, and this file adds built-ins. */
const ADDIN_TARGET = ["es2022", "safari15"];
const FALLBACKS = "./functions/older-safari.ts";

/**
 * @param {(build?: string) => import("./scripts/assets").Assets} assets
 * @returns {import("webpack").WebpackPluginFunction}
 */
function emit(assets) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("assets", (compilation) =>
      compilation.hooks.processAssets.tap(
        { name: "assets", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL },
        () => {
          for (const [name, content] of Object.entries(assets(compilation.hash))) {
            compilation.emitAsset(name, new sources.RawSource(content));
          }
        },
      ),
    );
}

/**
 * @param {string} name
 * @param {boolean} serving
 * @param {string | string[]} target
 * @returns {import("webpack").Configuration}
 */
function common(name, serving, target) {
  return {
    name,
    context: __dirname,
    mode: "production",
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target } },
        { test: /\.svg$/, type: "asset/source" },
        { test: /\.css$/, use: ["style-loader", "css-loader"], sideEffects: true },
      ],
    },
    // webpack's own minifier takes minutes over Univer.
    optimization: { minimize: !serving, minimizer: [new EsbuildPlugin({ target })] },
    cache: {
      type: "filesystem",
      name: `${name}-${serving ? "serve" : "build"}`,
      buildDependencies: { config: [__filename] },
    },
    performance: false,
    stats: "errors-warnings",
  };
}

/**
 * @param {{ url?: string, WEBPACK_SERVE?: boolean }} env `url` is where dist/ will be hosted.
 * @param {{ configName?: string[] }} argv
 * @returns {Promise<(import("webpack").Configuration & { devServer: import("webpack-dev-server").Configuration })[]>}
 */
module.exports = async (
  { url = DEVELOPMENT_URL, WEBPACK_SERVE: serving = false } = {},
  { configName } = {},
) => {
  // Only Excel needs HTTPS; asking for the certificate installs it.
  const forExcel = serving && configName?.includes("addin");
  const certificate = forExcel ? await require("office-addin-dev-certs").getHttpsServerOptions() : undefined;
  const server = { host: "localhost", static: false, hot: false, liveReload: false, client: false };
  return [
    {
      ...common("addin", serving, ADDIN_TARGET),
      // The page loads taskpane.js alone, so that cells and pane share one catalogue and one pool of workers.
      entry: {
        functions: [FALLBACKS, FUNCTIONS],
        taskpane: [FALLBACKS, FUNCTIONS, "./taskpane/index.ts"],
        worker: [FALLBACKS, WORKER],
        delivery: [FALLBACKS, "./taskpane/delivery/page.ts"],
      },
      output: {
        path: join(__dirname, "dist"),
        publicPath: "",
        chunkFilename: "[id].[contenthash:8].js",
        clean: { keep: /^sandbox/ },
      },
      plugins: [emit((build) => addinAssets(url, build)), emit(helpAssets)],
      devServer: {
        ...server,
        port: new URL(DEVELOPMENT_URL).port,
        server: { type: "https", options: certificate },
        // Excel on the web fetches the metadata from its own origin.
        headers: { "Access-Control-Allow-Origin": "*" },
      },
    },
    {
      ...common("sandbox", serving, "es2022"),
      entry: { sandbox: "./sandbox/index.tsx", worker: WORKER },
      output: { path: join(__dirname, "dist", "sandbox"), publicPath: "", clean: true },
      // The sandbox is also served alone, so it has its own copy of the manual.
      plugins: [emit(sandboxAssets), emit(helpAssets)],
      devServer: { ...server, port: parseNumber(process.env.PORT, "PORT must be a number.") ?? SANDBOX_PORT },
    },
  ];
};
