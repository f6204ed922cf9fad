// The sandbox's stand-ins for Office's language and theme. The keys are a format: see docs/formats.md.
import { languageOf, type Language } from "../functions/language";
import type { Theme } from "../taskpane/pane";

export interface Settings {
  readonly language: Language;
  readonly theme: Theme;
}

function stored(key: keyof Settings): string | null {
  try {
    return localStorage.getItem(`esbeltez.${key}`);
  } catch {
    return null; // The browser blocks storage; the bar says so.
  }
}

export function loadSettings(): Settings {
  const theme = stored("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  return {
    language: languageOf(stored("language") ?? navigator.language),
    theme: theme === "dark" ? "dark" : "light",
  };
}

export function saveSetting<K extends keyof Settings>(key: K, value: Settings[K]): void {
  localStorage.setItem(`esbeltez.${key}`, value);
}
