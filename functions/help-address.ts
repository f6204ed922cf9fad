// Where the built manual has each function. Workbooks' metadata holds these addresses, so they never change.
import type { Language } from "./language";

/** The page of one function, relative to the folder that hosts the add-in. */
export function functionHelpPath(name: string, language: Language): string {
  return `help/${language}/functions/${name}.html`;
}

/** `address` is the folder that hosts the add-in, with no trailing slash. */
export function functionHelpUrl(address: string, name: string, language: Language): string {
  return `${address}/${functionHelpPath(name, language)}`;
}
