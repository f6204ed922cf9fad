import type { ComponentChildren, JSX } from "preact";
import type { Language, Text } from "../functions/language";
import type { Theme } from "../taskpane/pane";
import type { SaveState } from "./autosave";
import { SWITCH_KEY } from "./focus";
import type { Settings } from "./settings";

const SAVE_STATES: Record<SaveState, Text> = {
  saved: { es: "Guardado en este navegador", en: "Saved in this browser" },
  saving: { es: "Guardando…", en: "Saving…" },
  failed: {
    es: "No se pudo guardar: sus últimos cambios se perderán al cerrar.",
    en: "Saving failed: your latest edits will be lost on closing.",
  },
  otherTab: {
    es: "El libro está abierto en otra pestaña. Lo que cambie aquí no se guarda.",
    en: "The workbook is open in another tab. Edits here are not saved.",
  },
  unreadable: {
    es: "Esta versión no puede leer el libro guardado y lo deja intacto. Lo que cambie aquí no se guarda.",
    en: "This version cannot read the saved workbook and leaves it untouched. Edits here are not saved.",
  },
  unavailable: {
    es: "El navegador no permite guardar. Lo que cambie aquí se perderá al cerrar.",
    en: "The browser does not allow saving. Edits here will be lost on closing.",
  },
};

const TEXTS = {
  language: { es: "Idioma", en: "Language" },
  switchKey: { es: "hoja ↔ panel", en: "sheet ↔ pane" },
  theme: { es: "Tema", en: "Theme" },
  light: { es: "Claro", en: "Light" },
  dark: { es: "Oscuro", en: "Dark" },
} satisfies Record<string, Text>;

interface BarProps extends Settings {
  readonly saveState: SaveState;
  readonly children: ComponentChildren;
  readonly onLanguage: (language: Language) => void;
  readonly onTheme: (theme: Theme) => void;
}

export function Bar({ language, theme, saveState, children, onLanguage, onTheme }: BarProps): JSX.Element {
  return (
    <>
      <b>Esbeltez</b>
      {children}
      <div role="status" data-warns={saveState !== "saved" && saveState !== "saving"}>
        <span>{SAVE_STATES[saveState][language]}</span>
      </div>
      <span class="key">
        <kbd>{SWITCH_KEY}</kbd> {TEXTS.switchKey[language]}
      </span>
      <select
        aria-label={TEXTS.language[language]}
        value={language}
        onChange={({ currentTarget }) => onLanguage(currentTarget.value as Language)}
      >
        <option value="es">Español</option>
        <option value="en">English</option>
      </select>
      <select
        aria-label={TEXTS.theme[language]}
        value={theme}
        onChange={({ currentTarget }) => onTheme(currentTarget.value as Theme)}
      >
        <option value="light">{TEXTS.light[language]}</option>
        <option value="dark">{TEXTS.dark[language]}</option>
      </select>
    </>
  );
}
