// The address, in the built manual, of each file under docs/.
import type { Language, Text } from "../../functions/language";
import type { HelpPage } from "../../taskpane/view";

export const FRONT_PAGES: Text = { es: "docs/es/inicio.md", en: "docs/guides/start.md" };

export const GUIDES: Readonly<Record<HelpPage, Text>> = {
  "one-column": { es: "docs/es/guias/una-columna.md", en: "docs/guides/one-column.md" },
  building: { es: "docs/es/guias/edificio.md", en: "docs/guides/building.md" },
  frames: { es: "docs/es/guias/marcos.md", en: "docs/guides/frames.md" },
  auditing: { es: "docs/es/guias/auditoria.md", en: "docs/guides/auditing.md" },
};

export const languageOfPage = (source: string): Language => (source.startsWith("docs/es/") ? "es" : "en");

/** `source` is a path from the project's root, with forward slashes. */
export function addressOf(source: string): string {
  if (!source.endsWith(".md")) return source.replace(/^docs\//, "help/");
  const language = languageOfPage(source);
  const [name] = Object.entries({ index: FRONT_PAGES, ...GUIDES }).find(
    ([, sources]) => sources[language] === source,
  ) ?? [source.replace(/^docs\/(es\/)?(.*)\.md$/, "topics/$2")];
  return `help/${language}/${name}.html`;
}
