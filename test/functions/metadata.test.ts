// What workbooks depend on.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../../scripts/built-functions";
import { CONTRACTS } from "../support/contracts";

const SIGNATURES = CONTRACTS.flatMap(({ signatures }) => signatures);

const metadata = (file) => JSON.parse(readFileSync(join(DIST, file), "utf8"));

test.each(["functions.json", "functions.en.json"])(
  "%s declares the signatures, within Excel's rules",
  (file) => {
    const { functions, allowErrorForDataTypeAny } = metadata(file);
    const shown = ({ name, optional, repeating }) => (optional ? `[${name}]` : repeating ? `${name}…` : name);
    expect(
      functions.map(({ name, parameters }) => `${name}(${parameters.map(shown).join(", ")})`).sort(),
    ).toEqual([...SIGNATURES].sort());
    expect(allowErrorForDataTypeAny).toBe(true);
    for (const { id, name, parameters, result } of functions) {
      expect(id).toBe(name);
      expect(name).toMatch(/^(?![A-Z]{1,3}\d+$)[A-Z][A-Z\d_]{2,127}$/);
      for (const part of [...parameters, result])
        expect(part).toMatchObject({ type: "any", dimensionality: "matrix" });
    }
  },
);

test.each([
  ["functions.json", "es"],
  ["functions.en.json", "en"],
])("in %s every function's help is its own page of the build, in that language", (file, language) => {
  for (const { name, helpUrl } of metadata(file).functions) {
    const { origin, pathname } = new URL(helpUrl);
    expect(origin).toBe("https://localhost:3000");
    expect(readFileSync(join(DIST, pathname), "utf8")).toMatch(
      new RegExp(`<html lang="${language}">[^]*<title>(ESB\\.)?${name} `),
    );
  }
});

test("every description is in both languages", () => {
  const descriptions = (file) =>
    metadata(file).functions.flatMap((declared) =>
      [declared, ...declared.parameters].map(({ description }) => description),
    );
  const english = descriptions("functions.en.json");
  expect(descriptions("functions.json").filter((text, i) => !text || text === english[i])).toEqual([]);
});

test("no two vocabularies share a name, which would lose the words of one", () => {
  const wordings = ["stability", "codes", "nonlinear", "frames", "reliability"].flatMap((area) =>
    Object.values(jest.requireActual(`../../functions/texts/${area}`)),
  );
  for (const kind of ["reasons", "steps", "outcomes"]) {
    const names = wordings.flatMap((wording) => Object.keys(wording[kind] ?? {}));
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  }
});
