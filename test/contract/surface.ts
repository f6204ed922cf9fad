// Everything that a workbook or a script can depend on, as plain data.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { EXIT } from "../../cli/command";
import { COMMANDS, GENERAL_OPTIONS, OPTION_ALIASES } from "../../cli/commands";
import { CATALOGUE } from "../../functions/catalogue";
import { OUTCOME_WORDS } from "../../functions/texts/results";
import { STATUS } from "../../functions/texts/status";
import { loadBuiltFunctions } from "../../scripts/built-functions";

const spill = loadBuiltFunctions();
const ROOT = join(__dirname, "..", "..");

/** `key` for a field, `key=word` for each word that it takes, and `key~alias` for each other header. */
function namesOf(fields, prefix = "") {
  return Object.entries(fields).flatMap(([key, { words = [], aliases = [], fields: options, columns }]) => [
    prefix + key,
    ...words.map((word) => `${prefix}${key}=${word}`),
    ...aliases.map((alias) => `${prefix}${key}~${alias}`),
    ...namesOf(options ?? columns ?? {}, `${prefix}${key}.`),
  ]);
}

/** What a call cannot leave out. */
function requiredOf(fields, prefix = "") {
  return Object.entries(fields).flatMap(([key, { fallback, columns = {} }]) => [
    ...(fallback ? [] : [prefix + key]),
    ...requiredOf(columns, `${prefix}${key}.`),
  ]);
}

async function made(arg) {
  if (arg.name === undefined) return arg;
  const result = await spill(arg.name, ...(await Promise.all(arg.args.map(made))));
  return result.flat().length === 1 ? result[0][0] : result;
}

const table = (row) => [Object.keys(row), Object.values(row)];
const SECTION = "BARRAS; b=400; h=400; rec=60; nb=3; nh=3; barra=20mm; fc=28; fy=420; unidades=SI";
const PLAIN = { id: 1, b: 400, h: 400, fc: 28, lu: 3, k: 1, Pu: 500, M1: 10, M2: 20, betad: 0.6 };
const FULL = { ...PLAIN, seccion: SECTION, combinacion: "U", M1y: 0, M2y: 5 };
const GRAVITY = { id: 1, seccion: SECTION, lu: 3, k: 1, PD: 1, M1D: 1, M2D: 1, PL: 1, M1L: 1, M2L: 1 };
const QUAKES = { ...GRAVITY, indice: 0.1, PE: 1, M1E: 1, M2E: 1, PEy: 1, M1Ey: 1, M2Ey: 1 };

/** Calls whose headers follow their inputs, besides each function's example. */
const VARIANTS = {
  "COLUMNAS with a section": ["COLUMNAS", table({ ...PLAIN, seccion: SECTION }), "NSR-10", "SI"],
  "COLUMNAS with everything": ["COLUMNAS", table(FULL), "NSR-98", "SI", "acero=si"],
  "COLUMNAS_RIGE with everything": ["COLUMNAS_RIGE", table(FULL), "NSR-98", "SI", "acero=si"],
  "COLUMNAS with armado": ["COLUMNAS", table({ ...PLAIN, armado: "8#8", fy: 420, rec: 60 }), "EC2", "SI"],
  "COLUMNAS in summary": ["COLUMNAS", table(FULL), "EC2", "SI", "salida=resumen"],
  "COMBINACIONES of gravity": ["COMBINACIONES", table({ ...GRAVITY, fy: 420 }), "NSR-10", "SI"],
  "COMBINACIONES of earthquakes": ["COMBINACIONES", table(QUAKES), "NSR-10", "SI"],
  "COMBINACIONES of wind": ["COMBINACIONES", table({ ...GRAVITY, PW: 1, M1W: 1, M2W: 1 }), "NSR-10", "SI"],
};

async function headersOf(name, args) {
  const [first, ...rows] = await spill(name, ...args);
  return rows.length > 0 && first.every((cell) => typeof cell === "string")
    ? first.join(" | ")
    : `${first.length} wide`;
}

function libraryExports() {
  const module = { exports: {} };
  compileFunction(readFileSync(join(ROOT, "lib", "index.js"), "utf8"), ["module"])(module);
  return [...Object.keys(module.exports), ...Object.keys(module.exports.ESB).map((name) => `ESB.${name}`)];
}

export async function currentSurface() {
  const functions = {};
  const headers = {};
  for (const { name, parameters, example } of CATALOGUE) {
    const [arguments_, required, names] = [
      Object.keys(parameters),
      requiredOf(parameters),
      namesOf(parameters),
    ];
    functions[name] = {
      arguments: arguments_.join(" | "),
      required: required.join(" | "),
      names: names.join(" | "),
    };
    headers[name] = await headersOf(name, await Promise.all(example.args.map(made)));
  }
  for (const [title, [name, ...args]] of Object.entries(VARIANTS))
    headers[title] = await headersOf(name, args);
  const flags = [...COMMANDS].flatMap(([name, { options }]) => [
    name,
    ...options.map((flag) => `${name} --${flag}`),
  ]);
  const { bin, exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  return {
    functions,
    headers,
    lists: {
      words: [...new Set([STATUS, OUTCOME_WORDS].flatMap(Object.values))],
      command: [
        ...Object.keys(bin),
        ...flags,
        ...GENERAL_OPTIONS.map((flag) => `--${flag}`),
        ...[...OPTION_ALIASES].map(([alias, flag]) => `--${alias} is --${flag}`),
        ...Object.entries(EXIT).map(([meaning, status]) => `${meaning} is ${status}`),
      ],
      exports: [...Object.keys(exports), ...libraryExports()],
    },
  };
}
