/** What goes into a cell. A string is always text, whatever it looks like; `null` empties the cell. */
export type Entry = number | string | { readonly formula: string } | null;

export function formula(text: string): Entry {
  return { formula: `=${text}` };
}
