import { webDarkTheme, webLightTheme } from "@fluentui/tokens";
import type { Theme } from "../pane";

const asVariables = (tokens: object): string =>
  Object.entries(tokens)
    .map(([name, value]) => `--${name}:${String(value)}`)
    .join(";");

/** Fluent's tokens as the text of a `style` attribute, from which styles.css takes its values. */
export const TOKENS: Readonly<Record<Theme, string>> = {
  light: asVariables(webLightTheme),
  dark: asVariables(webDarkTheme),
};
