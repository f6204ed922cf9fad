// The manual as static pages: every file under docs/, and a page for each function.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { ROOT } from "../../cli/package";
import { CATALOGUE } from "../../functions/catalogue";
import { functionHelpPath } from "../../functions/help-address";
import { LANGUAGES } from "../../functions/language";
import type { Assets } from "../assets";
import { functionPage } from "../reference";
import { addressOf } from "./addresses";
import { helpPage, STYLES } from "./page";

export function helpAssets(): Assets {
  const assets: Assets = { [STYLES]: readFileSync(join(__dirname, "help.css")) };
  for (const name of readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })) {
    if (!/\.(md|png|svg)$/.test(name)) continue;
    const source = posix.join("docs", ...name.split(sep));
    const [address, content] = [addressOf(source), readFileSync(join(ROOT, source))];
    assets[address] = source.endsWith(".md") ? helpPage(content.toString(), source, address) : content;
  }
  for (const language of LANGUAGES) {
    for (const declared of CATALOGUE) {
      const [source, markdown] = functionPage(declared, language);
      const address = functionHelpPath(declared.name, language);
      assets[address] = helpPage(markdown, source, address);
    }
  }
  return assets;
}
