// One page of Markdown as a page of the built manual.
import { posix } from "node:path";
import { Marked, type MarkedToken } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";
import type { Text } from "../../functions/language";
import { addressOf, FRONT_PAGES, languageOfPage } from "./addresses";

export const STYLES = "help/help.css";

const MANUAL: Text = { es: "Manual de Esbeltez", en: "Esbeltez manual" };

/** A link that names a scheme, or a place in its own page. */
const STAYS = /^([a-z]+:|#)/;

/** `source` is the file that the links of `markdown` are relative to, and `address` is where the page goes. */
export function helpPage(markdown: string, source: string, address: string): string {
  const language = languageOfPage(source);
  const linkTo = (target: string): string => posix.relative(posix.dirname(address), target);
  let title: string | undefined;
  const marked = new Marked(gfmHeadingId(), {
    walkTokens(found) {
      // No extension here adds a kind of token.
      const token = found as MarkedToken;
      if (token.type === "heading") title ??= token.text;
      if ((token.type !== "link" && token.type !== "image") || STAYS.test(token.href)) return;
      token.href = token.href.replace(/^[^#]+/, (path) =>
        linkTo(addressOf(posix.join(posix.dirname(source), path))),
      );
    },
  });
  // What is too wide scrolls by itself, and the keyboard must reach whatever scrolls.
  const body = marked
    .parse(markdown, { async: false })
    .replaceAll("<table>", '<div class="table" tabindex="0"><table>')
    .replaceAll("</table>", "</table></div>")
    .replaceAll("<pre>", '<pre tabindex="0">');
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${marked.parseInline(title ?? "", { async: false }).replace(/<[^>]*>/g, "")} · Esbeltez</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${linkTo(STYLES)}">
</head>
<body>
<nav><a href="${linkTo(addressOf(FRONT_PAGES[language]))}">${MANUAL[language]}</a></nav>
<main>
${body}</main>
</body>
</html>
`;
}
