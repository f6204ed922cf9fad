import { eventually } from "./browser";

export async function openSandbox(page) {
  await page.goto("/sandbox/index.html");
  await page.waitForSelector(".esb");
  return page;
}

/** What the active sheet shows in a range, as text. */
export const shown = (page, address) =>
  page.evaluate(
    (range) => window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(range).getDisplayValues(),
    address,
  );

export const expectShown = (page, address, rows) =>
  eventually(async () => expect(await shown(page, address)).toEqual(rows));

export const formulaOf = (page, address) =>
  page.evaluate(
    (range) => window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(range).getFormula(),
    address,
  );

export const selection = (page) =>
  page.evaluate(() => window.univerAPI.getActiveWorkbook().getActiveRange().getA1Notation());

export const showSheet = (page, name) => page.locator("#grid").getByText(name, { exact: true }).click();

/** Through the name box, as a user would. */
export async function goTo(page, address) {
  const box = page.locator("#grid [data-u-comp=defined-name] input");
  await box.click();
  await box.fill(address);
  await box.press("Enter");
  await eventually(async () => expect(await selection(page)).toBe(address));
}

export async function typeInto(page, address, text) {
  await goTo(page, address);
  await page.keyboard.type(text, { delay: 15 });
  await page.waitForTimeout(400); // Autocomplete closes a moment late, and would take the Enter.
  await page.keyboard.press("Enter");
}

/** A new active sheet with these rows from A1, as if pasted. */
export const pasteSheet = (page, name, rows) =>
  page.evaluate(
    ([title, values]) => {
      const book = window.univerAPI.getActiveWorkbook();
      const sheet = book.setActiveSheet(book.create(title, Math.max(100, values.length), 26));
      sheet
        .getRange(0, 0, values.length, values[0].length)
        .setValues(values.map((row) => row.map((v) => v ?? { v: null })));
      sheet.getRange("A1").activate();
    },
    [name, rows],
  );

export const saved = (page) => page.getByText(/^(Guardado en|Saved in)/).waitFor();

/** How many pixels of a canvas have exactly this colour. */
export const pixelsOf = (canvas, hex) =>
  canvas.evaluate((element, colour) => {
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    const [r, g, b] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
    let count = 0;
    for (let i = 0; i < data.length; i += 4)
      if (data[i] === r && data[i + 1] === g && data[i + 2] === b) count++;
    return count;
  }, hex);

/** Reads the stored record, after replacing it if one is given. */
export const storedRecord = (page, replacement) =>
  page.evaluate(
    (record) =>
      new Promise((resolve) => {
        const opening = indexedDB.open("esbeltez");
        opening.onupgradeneeded = () => opening.result.createObjectStore("sandbox");
        opening.onsuccess = () => {
          const transaction = opening.result.transaction("sandbox", "readwrite");
          if (record) transaction.objectStore("sandbox").put(record, "workbook");
          const reading = transaction.objectStore("sandbox").get("workbook");
          transaction.oncomplete = () => resolve(reading.result);
        };
      }),
    replacement,
  );

export async function openWith(page, record) {
  await page.goto("/functions.json");
  await storedRecord(page, record);
  return openSandbox(page);
}
