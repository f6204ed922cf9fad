// The words of a command line. Node's parseArgs would take a negative number for an option.
import { Problem } from "../functions/message";
import { OPTION_ALIASES } from "./commands";
import { TEXTS } from "./texts";

export interface Words {
  readonly args: string[];
  readonly values: ReadonlyMap<string, readonly string[]>;
}

/** `options` names those allowed; the ones that take a value end in "=". */
export function parseWords(words: readonly string[], options: readonly string[]): Words {
  const args: string[] = [];
  const values = new Map<string, string[]>();
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, typed, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word === "-h" ? "--help" : word) ?? [];
    if (word === "--") args.push(...rest.splice(0));
    else if (typed === undefined) args.push(word);
    else {
      const name = OPTION_ALIASES.get(typed) ?? typed;
      const isSwitch = options.includes(name) && attached === undefined;
      if (!isSwitch && !options.includes(`${name}=`))
        throw new Problem(TEXTS.unknownOption, { option: word });
      const value = isSwitch ? "" : (attached ?? rest.shift());
      if (value === undefined) throw new Problem(TEXTS.noValue, { option: word });
      values.set(name, [...(values.get(name) ?? []), value]);
    }
  }
  return { args, values };
}
