// `esbeltez tabla`: any function, with files in place of ranges.
import { a1, cellAt } from "../functions/boundary/address";
import { CellError, type Argument, type Grid, type Result } from "../functions/boundary/cells";
import { tooManyArguments, type CellFunction } from "../functions/boundary/define";
import { parseTypedNumber } from "../functions/boundary/numbers";
import { CATALOGUE, findFunction, NAMESPACE } from "../functions/catalogue";
import { signature } from "../functions/formulas";
import { Problem, type Message } from "../functions/message";
import { needsAttention } from "../functions/texts/status";
import { CSV_OPTIONS, EXIT, printCsv, type Command, type Invocation } from "./command";
import { namesFile, rangeIn } from "./files";
import { TEXTS } from "./texts";

const MAX_REPORTED = 10;

function argumentsOf(
  declared: CellFunction,
  words: readonly string[],
  sheet: string | undefined,
): { args: Argument[]; warnings: Message[] } {
  const parameters = Object.entries(declared.parameters);
  if (words.length > parameters.length && !declared.repeatsLast)
    throw new Problem(tooManyArguments(declared, words.length).message ?? TEXTS.usage);
  if (parameters.slice(words.length).some(([, { fallback }]) => !fallback))
    throw new Problem(TEXTS.tooFew, { signature: signature(declared) });
  const warnings: Message[] = [];
  const args = words.map((word, index) => {
    const [name = "", { columns } = {}] = parameters[index] ?? parameters.at(-1) ?? [];
    if (word === "") return null;
    if (!columns && !namesFile(word)) return [[parseTypedNumber(word) ?? word]];
    const { range, warning } = rangeIn(word, name, columns, sheet);
    if (warning) warnings.push(warning);
    return range;
  });
  return { args, warnings };
}

/** What the CSV cannot say: the message of each error cell. And the rows whose status asks for a look. */
function remarksOn(result: Grid<Result>, { t }: Invocation): string[] {
  const errors = result.flatMap((line, row) =>
    line.flatMap((cell, column) =>
      cell instanceof CellError
        ? `${a1(cellAt("", row, column))}: ${cell.message ? t(cell.message) : cell.code}`
        : [],
    ),
  );
  const [header = [], ...rows] = result;
  const status = header.indexOf("estado");
  const counts = new Map<string, number>();
  for (const word of rows.map((row) => row[status])) {
    if (typeof word === "string" && needsAttention(word)) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const statuses = [...counts].map(([word, count]) => t(TEXTS.rowsWith, { word, count, total: rows.length }));
  const more =
    errors.length > MAX_REPORTED ? [t(TEXTS.moreErrors, { count: errors.length - MAX_REPORTED })] : [];
  return [...errors.slice(0, MAX_REPORTED), ...more, ...statuses];
}

export const TABLE: Command = {
  options: ["hoja=", ...CSV_OPTIONS],
  run(invocation) {
    const [typed, ...words] = invocation.args;
    if (typed === undefined) throw new Problem(TEXTS.noFunction);
    const declared = findFunction(typed.toUpperCase().replace(`${NAMESPACE}.`, ""));
    if (!declared) throw new Problem(TEXTS.unknownFunction, { name: typed });

    const { args, warnings } = argumentsOf(declared, words, invocation.option("hoja"));
    const result = declared.call(args);
    const [[first, ...others] = []] = result;
    if (first instanceof CellError && result.length === 1 && others.length === 0)
      throw new Problem(first.message ?? { es: first.code, en: first.code });
    printCsv(result, invocation);
    const remarks = [
      ...warnings.map(({ text, values }) => invocation.t(text, values)),
      ...remarksOn(result, invocation),
    ];
    for (const remark of remarks) console.error(remark);
    return remarks.length > 0 ? EXIT.attention : EXIT.done;
  },
};

export const FUNCTIONS: Command = {
  options: [],
  run({ t }) {
    for (const declared of CATALOGUE) console.log(`${signature(declared)}\n    ${t(declared.summary)}`);
    return EXIT.done;
  },
};
