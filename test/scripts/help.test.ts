import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CATALOGUE } from "../../functions/catalogue";
import { functionHelpPath, functionHelpUrl } from "../../functions/help-address";
import { DIST } from "../../scripts/built-functions";

const read = (path) => readFileSync(path, "utf8");

describe.each(["", "sandbox"])("the manual in dist/%s", (folder) => {
  const root = join(DIST, folder);
  const pages = readdirSync(join(root, "help"), { recursive: true })
    .filter((name) => name.endsWith(".html"))
    .map((name) => join(root, "help", name));

  test("has no link, anchor or picture that leads nowhere, or out of the manual", () => {
    const links = pages.flatMap((page) =>
      [...read(page).matchAll(/ (?:href|src)="(?![a-z]+:)([^"]*)"/g)].map(([, link]) => [page, link]),
    );
    const broken = links.filter(([page, link]) => {
      const [path, anchor] = link.split("#").map(decodeURIComponent);
      const target = path ? join(dirname(page), path) : page;
      if (!target.startsWith(join(root, "help")) || !existsSync(target)) return true;
      return anchor !== undefined && !read(target).includes(` id="${anchor}"`);
    });
    expect(links.length).toBeGreaterThan(3 * pages.length);
    expect(broken).toEqual([]);
  });

  test.each(["es", "en"])("has the pane's guides and every function, in %s", (language) => {
    for (const name of ["index", "one-column", "building", "frames", "auditing"])
      expect(read(join(root, "help", language, `${name}.html`))).toContain(`<html lang="${language}">`);
    for (const { name } of CATALOGUE)
      expect(read(join(root, functionHelpPath(name, language)))).toContain(`>${name}</h1>`);
  });

  test("loses no text to a tag that Markdown let through", () => {
    const tags = new Set(pages.flatMap((page) => read(page).match(/(?<=<)[A-Za-z]\w*/g)));
    const known =
      /^(html|head|meta|title|link|body|nav|main|h[1-4]|p|a|img|[ou]l|li|div|table|t(head|body|[rhd])|pre|code|kbd|strong|em|br|blockquote)$/;
    expect([...tags].filter((tag) => !known.test(tag))).toEqual([]);
  });
});

test("a function's address is fixed", () => {
  expect(functionHelpUrl("https://example.com/esbeltez", "K_NTC", "es")).toBe(
    "https://example.com/esbeltez/help/es/functions/K_NTC.html",
  );
});
