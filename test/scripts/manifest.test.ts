// Microsoft's validator is a web service, so the manifest's rules are checked here.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { version } from "../../package.json";
import { DEVELOPMENT_URL, manifestFor } from "../../scripts/assets";
import { DIST } from "../../scripts/built-functions";

const ADDRESS = "https://example.com/a&b/esbeltez";
const text = manifestFor(`${ADDRESS}/`);

function flatten(nodes) {
  return nodes.flatMap(({ ":@": attributes, ...node }) => {
    const [[tag, content]] = Object.entries(node);
    const children = Array.isArray(content) ? flatten(content) : [];
    return [{ tag, ...attributes, children }, ...children];
  });
}

const elements = flatten(
  new XMLParser({ preserveOrder: true, ignoreAttributes: false, attributeNamePrefix: "" }).parse(text),
);
const all = (tag) => elements.filter((element) => element.tag === tag);
const inside = (parent, tag) =>
  all(parent).flatMap(({ children }) => children.filter((child) => child.tag === tag));
const resource = (id) => elements.find((element) => element.id === id);

test("is well formed, and its elements come in the schema's order", () => {
  expect(XMLValidator.validate(text)).toBe(true);
  const { OfficeApp } = new XMLParser({ ignoreAttributes: true }).parse(text);
  expect(Object.keys(OfficeApp).join(" ")).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
      "Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(OfficeApp).toMatchObject({
    Id: expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/),
    DefaultLocale: "es-ES",
    Permissions: "ReadWriteDocument",
  });
});

test("the build holds it, for the development address unless told another", () => {
  expect(readFileSync(join(DIST, "manifest.xml"), "utf8")).toBe(manifestFor(DEVELOPMENT_URL));
});

test("ids are short and unique, and each resid names a resource of the right kind", () => {
  const ids = elements.flatMap(({ id }) => id ?? []);
  expect(ids.filter((id, index) => id.length > 32 || ids.indexOf(id) !== index)).toEqual([]);
  const lists = {
    "bt:Image": "bt:Images",
    Label: "bt:ShortStrings",
    Title: "bt:ShortStrings",
    Namespace: "bt:ShortStrings",
    Description: "bt:LongStrings",
  };
  for (const { tag, resid } of elements.filter((element) => element.resid)) {
    expect(all(lists[tag] ?? "bt:Urls")[0].children.map(({ id }) => id)).toContain(resid);
  }
});

test("every address is a file of the build", () => {
  const urls = elements
    .flatMap(({ DefaultValue, Value }) => DefaultValue ?? Value ?? [])
    .filter((value) => value.includes("://"));
  expect(urls.length).toBeGreaterThan(9);
  expect(
    urls.filter(
      (url) =>
        !url.startsWith(`${ADDRESS}/`) || !existsSync(join(DIST, url.slice(ADDRESS.length).split("?")[0])),
    ),
  ).toEqual([]);
  expect(text).not.toContain(DEVELOPMENT_URL);
});

test("one long-lived shared runtime serves the functions, the commands and the pane", () => {
  expect(all("Set")).toContainEqual(expect.objectContaining({ Name: "SharedRuntime", MinVersion: "1.1" }));
  const [{ resid, lifetime }] = all("Runtime");
  expect(lifetime).toBe("long");
  const pages = [
    ...inside("Page", "SourceLocation"),
    ...all("FunctionFile"),
    ...inside("Action", "SourceLocation"),
  ];
  expect(pages.map((page) => page.resid)).toEqual([resid, resid, resid]);
  expect(all("TaskpaneId")).toEqual([]);
  expect(resource(all("Namespace")[0].resid).DefaultValue).toBe("ESB");
});

test("the metadata and the ribbon's texts have an English override", () => {
  const english = (id) => resource(id).children.find(({ Locale }) => Locale === "en-US")?.Value;
  expect(english(inside("Metadata", "SourceLocation")[0].resid)).toBe(
    `${ADDRESS}/functions.en.json?v=${version}`,
  );
  expect(english(inside("Control", "Label")[0].resid)).toBe("Open pane");
  expect(english(inside("Supertip", "Description")[0].resid)).toMatch(/^Classify/);
});

test("the cell's context menu has one control, in both languages", () => {
  expect(all("OfficeMenu").map(({ id }) => id)).toEqual(["ContextMenuCell"]);
  expect(inside("OfficeMenu", "Control")).toHaveLength(1);
  const label = resource(inside("OfficeMenu", "Label")[0].resid);
  expect([label.DefaultValue, label.children[0].Value]).toEqual([
    "Explicar con Esbeltez",
    "Explain with Esbeltez",
  ]);
});

test("a release raises the manifest's version, and moves the files that Excel keeps for a day", () => {
  const [major, minor, patch] = version.split(".").map(Number);
  expect(text).toContain(`<Version>${major + 1}.${minor}.${patch}.0</Version>`);
  expect(new Set(text.match(/functions[.\w]*\.js[^"]*/g))).toEqual(
    new Set(["js", "json", "en.json"].map((ending) => `functions.${ending}?v=${version}`)),
  );
});

test("the icons are PNG files of their stated size", () => {
  const icons = inside("Control", "bt:Image");
  expect(icons.map(({ size }) => size)).toEqual(["16", "32", "80", "16", "32", "80"]);
  for (const { size, resid } of icons) {
    const png = readFileSync(join(DIST, resource(resid).DefaultValue.slice(ADDRESS.length)));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      "PNG",
      +size,
      +size,
    ]);
  }
});

test.each(["http://example.com", "example.com", "https://example.com/?x=1", ""])(
  "the address %j is refused",
  (address) => {
    expect(() => manifestFor(address)).toThrow(/HTTPS address/);
  },
);
