export type Language = "es" | "en";

export const LANGUAGES: readonly Language[] = ["es", "en"];

/** One text in every language. */
export type Text = Readonly<Record<Language, string>>;

/** English for an English host; otherwise Spanish, the manifest's default. */
export function languageOf(tag: string | undefined): Language {
  return /^en\b/i.test(tag ?? "") ? "en" : "es";
}

export function same(text: string): Text {
  return { es: text, en: text };
}

/** Joins the texts that are present with spaces. */
export function joinTexts(...texts: readonly (Text | undefined)[]): Text {
  const join = (language: Language): string => texts.flatMap((text) => text?.[language] ?? []).join(" ");
  return { es: join("es"), en: join("en") };
}

/** Replaces each `{key}` of a template. */
export function fill(template: string, valueOf: (key: string) => string): string {
  return template.replace(/\{([^{}]+)\}/g, (_, key: string) => valueOf(key));
}
