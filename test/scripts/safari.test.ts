// The add-in's built scripts, libraries and all, against what Safari 15.0 lacks. No Safari runs here.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { DIST } from "../../scripts/built-functions";
import { removeLaterBuiltIns } from "../support/safari";

const SCRIPTS = readdirSync(DIST).filter((name) => name.endsWith(".js"));
const read = (name) => readFileSync(join(DIST, name), "utf8");

/** A pattern may be built from text, so the text is searched too. */
const LOOKBEHIND = /\(\?<[=!]/g;

/** Those with no fallback. `at` and `hasOwn` have one. */
const LATER_BUILT_INS = new RegExp(
  [
    String.raw`\.(findLast(Index)?|to(Sorted|Reversed|Spliced)|with|(is|to)WellFormed|throwIfAborted|requestSubmit|showModal|showPopover|checkVisibility|roundRect|randomUUID|symmetricDifference|is(Subset|Superset)Of|isDisjointFrom)\(`,
    String.raw`\b((Object|Map)\.groupBy|Array\.fromAsync|Promise\.(withResolvers|try)|AbortSignal\.(timeout|any)|URL\.(canParse|parse)|Iterator\.from|RegExp\.escape)\b`,
    String.raw`\b(structuredClone|(Dec|C)ompressionStream|BroadcastChannel|requestIdleCallback)\(`,
  ].join("|"),
  "g",
);

function faultsOf(code) {
  const printed = (target) => transformSync(code, { target, minifyWhitespace: true }).code;
  return [
    ...(code.match(LOOKBEHIND) ?? []),
    ...(code.match(LATER_BUILT_INS) ?? []),
    // esbuild rewrites whatever its tables say that the target cannot parse.
    ...(printed("safari15") === printed("esnext") ? [] : ["later syntax"]),
  ];
}

test.each([
  "/(?<=a)b/.test(x)",
  'new RegExp("(?<!a)b")',
  "class A { static { go() } }",
  "/[a--b]/v.test(x)",
  "rows.toSorted()",
  "structuredClone(x)",
])("the check finds %s", (code) => expect(faultsOf(code)).not.toEqual([]));

test("no script of the add-in has a lookbehind, later syntax or a later built-in", () => {
  expect(SCRIPTS).toEqual(
    expect.arrayContaining(["taskpane.js", "functions.js", "worker.js", "delivery.js"]),
  );
  expect(SCRIPTS.flatMap((name) => faultsOf(read(name)).map((fault) => `${name}: ${fault}`))).toEqual([]);
}, 60_000);

test.each(["functions.js", "worker.js"])(
  "%s supplies at and hasOwn, as the language defines them",
  (name) => {
    const context = createContext({
      CustomFunctions: { associate() {} },
      postMessage() {},
      addEventListener() {},
    });
    runInContext(`self = globalThis; (${removeLaterBuiltIns})()`, context);
    expect(runInContext("[].at", context)).toBeUndefined();
    runInContext(read(name), context);
    const [ofArray, ofText, ofTyped, hasOwn] = runInContext(
      `[[].at, "".at, new Float64Array().at, Object.hasOwn]`,
      context,
    );
    const indices = fc.oneof(
      fc.integer({ min: -6, max: 6 }),
      fc.double({ min: -6, max: 6 }),
      fc.constant(NaN),
    );
    fc.assert(
      fc.property(fc.array(fc.nat(9), { maxLength: 4 }), indices, (list, index) => {
        expect(ofArray.call(list, index)).toBe(list.at(index));
        expect(ofTyped.call(Float64Array.from(list), index)).toBe(list.at(index));
        expect(ofText.call(list.join(""), index)).toBe(list.join("").at(index));
      }),
    );
    expect([hasOwn({ a: undefined }, "a"), hasOwn({}, "toString")]).toEqual([true, false]);
  },
);
