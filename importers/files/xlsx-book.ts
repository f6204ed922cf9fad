// A whole workbook, with its formulas, looks, names and settings. `xlsx.ts` reads values alone, and faster.
import { Problem } from "../../functions/message";
import type { Work } from "../../src/numerics/work";
import { OWN_PART, type OpenedBook, type SavedTable } from "./saved-book";
import { MAX_UNPACKED_BYTES, tooLarge } from "./sheet";
import { stringsInto, unescaped } from "./xlsx-cells";
import { areasIn, readSheet } from "./xlsx-sheet";
import { stylesOf } from "./xlsx-styles";
import { findAll, findOne, isOn, readTree, readXml, type XmlElement } from "./xml";
import { partsOf, type Part } from "./zip";

const TEXTS = {
  newer: {
    es: "Lo guardó una versión más reciente de Esbeltez. Ábralo con ella.",
    en: "A later version of Esbeltez saved it. Open it with that version.",
  },
  tooManyCells: {
    es: "Tiene más de {limit} celdas, que son las que caben aquí. Use Revisar › Modelo o la orden esbeltez tabla, que leen archivos mayores.",
    en: "It has more than the {limit} cells that fit here. Use Check › Model or the command esbeltez tabla, which read larger files.",
  },
};

/** The path of a relation's target, from the part that has the relation. */
function resolved(from: string, target: string = ""): string {
  const steps = target.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of target.toLowerCase().split("/")) {
    if (step === "..") steps.pop();
    else if (step && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

function tablesIn(root: XmlElement): SavedTable[] {
  const {
    displayName = "",
    ref,
    headerRowCount,
    totalsRowCount = "0",
  } = findOne(root, "table")?.attributes ?? {};
  return areasIn(ref).map((area) => ({
    name: displayName,
    area,
    headers: findAll(root, "tableColumn").map(({ attributes }) => unescaped(attributes.name ?? "")),
    hasHeader: headerRowCount !== "0",
    hasTotals: totalsRowCount !== "0",
  }));
}

/** From the sandbox's own part, and over those, from where Excel keeps an add-in's settings, each as JSON. */
function storedIn(trees: readonly XmlElement[]): Pick<OpenedBook, "settings" | "charts"> {
  const own = trees
    .flatMap((tree) => findAll(tree, "esbeltez"))
    .find(({ attributes }) => attributes.xmlns === OWN_PART.namespace);
  if (own && own.attributes.format !== String(OWN_PART.format)) throw new Problem(TEXTS.newer);
  const { settings = {}, charts } = JSON.parse(own?.text ?? "{}") as { settings?: object; charts?: unknown };
  const fromExcel = trees
    .flatMap((tree) => findAll(findOne(tree, "webextension"), "property"))
    .flatMap(({ attributes: { name = "", value = "null" } }): [string, unknown][] =>
      name.startsWith("esbeltez.") ? [[name, JSON.parse(value)]] : [],
    );
  const all: [string, unknown][] = [...Object.entries(settings), ...fromExcel];
  const texts = all.filter((pair): pair is [string, string] => typeof pair[1] === "string");
  return { settings: Object.fromEntries(texts), charts };
}

export function* parseBook(archive: Uint8Array, maxCells: number): Work<OpenedBook> {
  const parts = partsOf(archive);
  const total = [...parts.values()].reduce((sum, { size }) => sum + size, 0);
  let [unpacked, done, cells] = [0, 0, 0];
  const take = (path: string): Part => {
    const part = parts.get(path);
    if (!part) throw new Error(`There is no part ${path}.`);
    if ((unpacked += part.size) > MAX_UNPACKED_BYTES) throw tooLarge();
    return part;
  };
  const treeAt = (path: string | undefined): XmlElement | undefined =>
    path && parts.has(path) ? readTree(take(path)) : undefined;
  const relationsOf = (path: string): { id: string | undefined; kind: string; path: string }[] =>
    findAll(treeAt(path.replace(/[^/]+$/, "_rels/$&.rels")), "Relationship").map(({ attributes: a }) => ({
      id: a.Id,
      kind: a.Type?.replace(/^.*\//, "") ?? "",
      path: resolved(path, a.Target),
    }));
  function* withProgress<T>(work: Work<T>): Work<T> {
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return step.value;
      yield (done += step.value) / total;
    }
  }
  const count = (more: number): void => {
    if ((cells += more) > maxCells) throw new Problem(TEXTS.tooManyCells, { limit: maxCells });
  };

  const workbook = readTree(take("xl/workbook.xml"));
  const relations = relationsOf("xl/workbook.xml");
  const pathOf = (wanted: string): string | undefined => relations.find(({ kind }) => kind === wanted)?.path;
  const styles = stylesOf(treeAt(pathOf("styles")));
  const [strings, shared]: [string[], string | undefined] = [[], pathOf("sharedStrings")];
  if (shared)
    yield* withProgress(
      readXml(
        take(shared),
        stringsInto((text) => strings.push(text)),
      ),
    );

  const listed = findAll(workbook, "sheet").map(({ attributes }) => attributes);
  const sheets: OpenedBook["sheets"][number][] = [];
  for (const attributes of listed) {
    const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(":id")) ?? [];
    const relation = relations.find((known) => known.id === id);
    if (relation?.kind !== "worksheet") continue;
    sheets.push({
      name: attributes.name ?? "",
      hidden: (attributes.state ?? "visible") !== "visible",
      ...(yield* withProgress(readSheet(take(relation.path), { strings, ruleStyles: styles.rules, count }))),
      tables: relationsOf(relation.path).flatMap(({ kind, path }) =>
        kind === "table" ? tablesIn(readTree(take(path))) : [],
      ),
    });
  }
  if (sheets.every(({ hidden }) => hidden)) throw new Error("There is no sheet to show.");

  const isOwn = findOne(treeAt("docprops/app.xml"), "Application")?.text === OWN_PART.application;
  const stores = [...parts.keys()].filter((path) =>
    /^(customxml\/item|xl\/webextensions\/webextension)\d*\.xml$/.test(path),
  );
  const { settings, charts } = storedIn(
    stores.flatMap((path) => {
      try {
        return readTree(take(path));
      } catch (error) {
        if (isOwn || error instanceof Problem) throw error;
        return []; // Another program's part, which may not even be in UTF-8.
      }
    }),
  );
  const active = listed[Number(findOne(workbook, "workbookView")?.attributes.activeTab ?? 0)]?.name;
  return {
    sheets,
    active: Math.max(
      0,
      sheets.findIndex(({ name }) => name === active),
    ),
    styles: styles.cells,
    names: findAll(workbook, "definedName")
      .map(({ attributes: { name = "", localSheetId }, text }) => ({
        name,
        sheet: listed[Number(localSheetId)]?.name,
        formula: text,
      }))
      .filter(({ name }) => !name.startsWith("_xl")),
    settings,
    // Another program may have moved the cells that they plot.
    charts: isOwn ? charts : undefined,
    isOwn,
    hasResults: !isOn(findOne(workbook, "calcPr")?.attributes.fullCalcOnLoad),
  };
}
