#!/usr/bin/env node
// The entry of the command `esbeltez`.
import { languageOf } from "../functions/language";
import { Problem, translator } from "../functions/message";
import { parseWords } from "./arguments";
import { EXIT, type Exit } from "./command";
import { COMMANDS, GENERAL_OPTIONS } from "./commands";
import { version } from "./package";
import { TEXTS } from "./texts";

function systemLanguage(): string {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return (LC_ALL || LC_MESSAGES || LANG || new Intl.DateTimeFormat().resolvedOptions().locale).replace(
    "_",
    "-",
  );
}

async function main(words: readonly string[]): Promise<Exit> {
  let t = translator(languageOf(systemLanguage()));
  try {
    const every = [...COMMANDS.values()].flatMap(({ options }) => options);
    const { args, values } = parseWords(words, [...GENERAL_OPTIONS, ...every]);
    const all = (name: string): readonly string[] => values.get(name) ?? [];
    const option = (name: string): string | undefined => all(name).at(-1);
    t = translator(languageOf(option("idioma") ?? systemLanguage()));
    if (values.has("ayuda") || values.has("version")) {
      console.log(values.has("ayuda") ? t(TEXTS.usage) : version());
      return EXIT.done;
    }

    const [name = "servir", ...rest] = args;
    const command = COMMANDS.get(name);
    if (!command) throw new Problem(TEXTS.unknownCommand, { name });
    parseWords(words, [...GENERAL_OPTIONS, ...command.options]); // Refuses another command's options.
    return await command.run({ args: rest, t, all, option });
  } catch (error) {
    // Node's own status for a crash is 1, which here would say that there is a result.
    const isSystems = error instanceof Error && "syscall" in error;
    console.error(error instanceof Problem ? t(error.text, error.values) : isSystems ? error.message : error);
    return EXIT.failed;
  }
}

// A reader such as `head` may close the pipe early, and that is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  console.error(error.message);
  process.exit(EXIT.failed);
});

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
