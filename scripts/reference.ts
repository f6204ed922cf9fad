// The function reference, written from the catalogue.
import { basename } from "node:path";
import type { CellFunction } from "../functions/boundary/define";
import { describeParameter, type Parameter } from "../functions/boundary/parameter";
import { UNIT_SYSTEMS } from "../functions/boundary/units";
import { CATALOGUE, GROUP_TITLES } from "../functions/catalogue";
import { callText, exampleArguments, signature } from "../functions/formulas";
import { LANGUAGES, type Language, type Text } from "../functions/language";
import type { Dimension } from "../src/quantity";

const ROOTS: Readonly<Record<Language, string>> = { en: "docs/functions", es: "docs/es/funciones" };

const INTRODUCTION: Text = {
  en: `# Function reference

Written by \`npm run docs\` from \`functions/catalogue/\`. [En español](es/funciones.md).

{groups}

## Conventions

- **Ranges.** Any argument takes a range and the result spills; a row and a column give a grid. One call over a range is much faster in Excel than a formula in each row.
- **Blanks.** Where all of an element's range inputs are blank, the result is empty. A blank optional argument takes its default. A blank that passes through another formula may arrive as 0, so leave no gaps there where 0 is valid (ψ, ea, βd, loads, moments).
- **Errors.** \`#VALUE!\` is bad input and \`#N/A\` is valid input with no answer. Each stays in its own cell, and its message gives the cause.
- **Signs.** Compression is positive. End moments with the same sign mean single curvature, under every code.
- **Words** match whatever their case, accents and spacing. Results are in Spanish in every language.
- **Numbers as text** may have a decimal point or comma. \`1,200\` and \`1.200\` are ambiguous and refused.
- **Options** are text, \`"key=value; key=value"\`, or a two-column range. An unknown key is an error.
- **Size.** See [Limits](limits.md).
- **Tables** are read as typed: see [Tables](tables.md).

## Units

Where \`unidades\` is optional and omitted, any consistent units serve. Where it is given, a size or strength that is impossible in those units is refused with a hint.`,
  es: `# Referencia de funciones

La escribe \`npm run docs\` a partir de \`functions/catalogue/\`. [In English](../functions.md). Si su Excel usa coma decimal, separe los argumentos con punto y coma.

{groups}

## Convenciones

- **Rangos.** Todo argumento acepta un rango y el resultado se desborda; una fila y una columna dan una malla. En Excel, una llamada sobre un rango es mucho más rápida que una fórmula por fila.
- **Celdas vacías.** Si todos los rangos de un elemento están vacíos, el resultado queda vacío. Un argumento opcional vacío toma su valor por omisión. Una celda vacía que pasa por otra fórmula puede llegar como 0: no deje ahí huecos donde 0 es válido (ψ, ea, βd, cargas, momentos).
- **Errores.** \`#¡VALOR!\` es un dato inválido y \`#N/A\` (o \`#N/D\`) es un dato válido sin respuesta. Cada error queda en su celda, y su mensaje da la causa.
- **Signos.** La compresión es positiva. Momentos extremos del mismo signo son curvatura sencilla, en todos los reglamentos.
- **Palabras.** No importan mayúsculas, acentos ni espacios. Los resultados van en español en cualquier idioma.
- **Números como texto.** Valen con punto o coma decimal. \`1,200\` y \`1.200\` son ambiguos y se rechazan.
- **Opciones.** Son texto, \`"clave=valor; clave=valor"\`, o un rango de dos columnas. Una clave desconocida es un error.
- **Tamaño.** Vea los [límites](../limits.md), en inglés.
- **Tablas.** Se leen como están escritas, con títulos, unidades en el encabezado y números como texto: vea [Tables](../tables.md), en inglés.

## Unidades

Donde \`unidades\` es opcional y se omite, sirven unidades consistentes cualesquiera. Donde se da, una medida o resistencia imposible en esas unidades se rechaza con una pista.`,
};

const DIMENSIONS: Readonly<Record<Exclude<Dimension, "none">, Text>> = {
  size: { es: "medida de sección", en: "section size" },
  length: { es: "longitud", en: "length" },
  area: { es: "área", en: "area" },
  inertia: { es: "inercia", en: "inertia" },
  stress: { es: "esfuerzo", en: "stress" },
  force: { es: "fuerza", en: "force" },
  lineLoad: { es: "carga lineal", en: "line load" },
  moment: { es: "momento", en: "moment" },
  rigidity: { es: "EI", en: "EI" },
  curvature: { es: "curvatura", en: "curvature" },
  density: { es: "densidad", en: "density" },
};

const WORDS = {
  columns: { es: "Argumento|Magnitud|Significado", en: "Argument|Quantity|Meaning" },
  steel: { es: "Es por omisión", en: "Es unless given" },
  conventions: { es: "Convenciones y unidades", en: "Conventions and units" },
  also: { es: "También", en: "Also headed" },
  example: { es: "Ejemplo", en: "Example" },
  source: { es: "Fuente", en: "Source" },
} satisfies Record<string, Text>;

function table([header = [], ...rows]: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

function unitsTable(language: Language): string {
  const dimensions = Object.keys(DIMENSIONS) as (keyof typeof DIMENSIONS)[];
  return table([
    ["`unidades`", ...UNIT_SYSTEMS.map(({ name }) => `\`${name}\``)],
    ...dimensions.map((dimension) => [
      DIMENSIONS[dimension][language],
      ...UNIT_SYSTEMS.map((units) => units[dimension].label),
    ]),
    [
      WORDS.steel[language],
      ...UNIT_SYSTEMS.map(({ steelModulus = NaN, stress }) => (steelModulus / stress.scale).toFixed(0)),
    ],
  ]);
}

function parameterRows(name: string, parameter: Parameter, language: Language): string[][] {
  const { dimension = "none", fields = {}, columns = {}, aliases = [] } = parameter;
  const also =
    aliases.length > 0
      ? ` ${WORDS.also[language]}: ${aliases.map((alias) => `\`${alias}\``).join(", ")}.`
      : "";
  return [
    [
      `\`${name}\``,
      dimension === "none" ? "" : DIMENSIONS[dimension][language],
      describeParameter(parameter)[language] + also,
    ],
    ...Object.entries(columns).flatMap(([key, column]) =>
      parameterRows(column.fallback ? `${name}: [${key}]` : `${name}: ${key}`, column, language),
    ),
    ...Object.entries(fields).flatMap(([key, field]) => parameterRows(`${key}=`, field, language)),
  ];
}

function entry(declared: CellFunction, language: Language): string[] {
  const { name, summary, notes, clause, parameters, example } = declared;
  const rows = Object.entries(parameters).flatMap(([key, parameter]) =>
    parameterRows(key, parameter, language),
  );
  return [
    `## ${name}`,
    `\`${signature(declared)}\``,
    [summary[language], notes?.[language]].join(" ").trim(),
    table([WORDS.columns[language].split("|"), ...rows]),
    `${WORDS.example[language]}: \`=${callText(name, exampleArguments(example.args))}\` → ${example.gives}`,
    ...(clause ? [`${WORDS.source[language]}: ${clause}.`] : []),
  ];
}

/** One function alone, with the path of the page that its links are relative to. */
export function functionPage(declared: CellFunction, language: Language): [path: string, text: string] {
  const [root, { group, name }] = [ROOTS[language], declared];
  const links = [
    `[${GROUP_TITLES[group][language]}](${group}.md)`,
    `[${WORDS.conventions[language]}](../${basename(root)}.md)`,
  ];
  const blocks = [`# ${name}`, ...entry(declared, language).slice(1), links.join(" · ")];
  return [`${root}/${group}.md`, blocks.join("\n\n")];
}

/** Every page of the reference, by its path: an index for each language, and a page for each group. */
export function referencePages(): [path: string, text: string][] {
  const page = (...blocks: string[]): string => `${blocks.join("\n\n")}\n`;
  const groups = Object.entries(GROUP_TITLES);
  return LANGUAGES.flatMap((language): [string, string][] => {
    const root = ROOTS[language];
    const name = basename(root);
    const links = groups.map(([group, title]) => `- [${title[language]}](${name}/${group}.md)`).join("\n");
    return [
      [`${root}.md`, page(INTRODUCTION[language].replace("{groups}", links), unitsTable(language))],
      ...groups.map(([group, title]): [string, string] => [
        `${root}/${group}.md`,
        page(
          `# ${title[language]}`,
          `[${WORDS.conventions[language]}](../${name}.md)`,
          ...CATALOGUE.filter((declared) => declared.group === group).flatMap((declared) =>
            entry(declared, language),
          ),
        ),
      ]),
    ];
  });
}
