const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Any text, as the content or an attribute of HTML or XML. Characters that XML forbids become U+FFFD. */
export function escaped(text: string): string {
  if (!/[&<>"]|[^ -\uD7FF]/.test(text)) return text;
  return text.replace(
    /[&<>"]|[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu,
    (character) => ENTITIES[character] ?? "\uFFFD",
  );
}
