// The pane while Excel is busy, old or in the way, and what it puts in Excel's own interface.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT_SETTING } from "../../documents/project/project";
import { DIST } from "../../scripts/built-functions";
import { button, describeInBrowser, eventually, openTab, paneShows } from "../support/browser";
import { openInFakeExcel } from "../support/fake-excel";

const TABLE = [
  ["id", "h (m)", "b (m)", "h1 (m)", "d (cm)"],
  ["A", 9.5, 8, 3.5, 70],
];

describeInBrowser("Excel's states", (open) => {
  async function start(profile, options = {}) {
    const page = await open({ viewport: { width: 350, height: 700 } });
    const excel = await openInFakeExcel(page, { profile, api: "1.12", ...options });
    excel.book.sheet().fill("A1", TABLE);
    return { page, excel, book: excel.book };
  }
  const read = (page) => button(page, "Leer la selección").click();
  const waiting = (page) => page.getByText(/^Esperando a Excel\. Si está editando una celda/);

  test.each([
    ["holds", "windows"],
    ["refuses", "mac"],
  ])(
    "opened during a cell's edit, on a host that %s requests, the pane draws and catches up",
    async (way, host) => {
      let release;
      const prepare = (book) => {
        book.editing = way === "refuses" || new Promise((resume) => (release = resume));
        book.settings.set(PROJECT_SETTING, JSON.stringify({ format: 1, name: "Torre", code: "ACI-318-19" }));
      };
      const { page, book } = await start(host, { prepare });
      await waiting(page).waitFor();
      await paneShows(page, /¿Qué quiere hacer\?/);
      const [code, units] = await page.locator(".basis select").all();
      if (release) await units.selectOption("SI");

      book.editing = undefined;
      release?.();
      await waiting(page).waitFor({ state: "detached" });
      await button(page, "Proyecto: Torre").waitFor();
      expect([await code.inputValue(), await units.inputValue()]).toEqual([
        "ACI-318-19",
        release ? "SI" : "",
      ]);
      await eventually(() => expect(book.events.size).toBe(4));
    },
  );

  test("the page says what it is before its script has arrived", async () => {
    const page = await open({});
    let release;
    const held = new Promise((resume) => (release = resume));
    await page.route("**/taskpane.js*", (route) => held.then(() => route.continue()));
    const opening = openInFakeExcel(page, { profile: "web" });
    await page.getByText("Conectando con Excel").waitFor();
    release();
    await opening;
    expect(await page.getByText("Conectando con Excel").isVisible()).toBe(false);
  });

  test("a cell's edit, a chart, several areas and a protected sheet each get their own words", async () => {
    const { page, book } = await start("mac");
    await openTab(page, "Clasificar");
    for (const [state, words] of [
      [{ editing: true }, /Excel está editando una celda\. Pulse Entrar o Esc/],
      [{ editing: undefined, selectedAreas: 0 }, /Está seleccionada una gráfica u otro objeto/],
      [{ selectedAreas: 3 }, /Hay 3 rangos separados en la selección/],
      [{ selectedAreas: 1 }, /Vista previa/],
    ]) {
      Object.assign(book, state);
      await read(page);
      await paneShows(page, words);
    }
    book.sheet().isProtected = true;
    await button(page, "Escribir fórmulas").click();
    await paneShows(page, /protegidos.*Quite la protección en la pestaña Revisar/);
  });

  test.each([
    ["1.11", 1],
    ["1.12", 0],
  ])("with ExcelApi %s, warnings about dynamic arrays: %i", async (api, count) => {
    const { page } = await start("windows", { api });
    expect(await page.getByText(/puede carecer de matrices dinámicas/).count()).toBe(count);
  });

  test("the manifest's command in the cell's menu shows the pane, explains the cell and ends", async () => {
    const { page, excel, book } = await start("windows");
    book.sheet().fill("A1", [[{ value: 2, formula: "=ESB.DELTA_NS(375,1000)" }]]);
    const [, name] = /<FunctionName>(\w+)/.exec(readFileSync(join(DIST, "manifest.xml"), "utf8"));
    await page.evaluate(
      (key) => new Promise((completed) => window.Office.actions._association.mappings[key]({ completed })),
      name.toUpperCase(),
    );
    expect(excel.pane).toBe("Visible");
    await paneShows(page, /ESB\.DELTA_NS[^]*375/);
  });

  test("a native chart keeps its dashes and the start of its axes", async () => {
    const { page, book } = await start("web");
    // With unequal steel the diagram has a lower edge, which is dashed.
    const section = "RECT; b=30; h=30; rec=5; As=2; Asp=30; fc=250; fy=4200; unidades=MKS";
    book.sheet().fill("A9", [[section, { formula: "=ESB.DIRECTRIZ_MU(A9,100,1.5,0)", value: 0 }]]);
    book.sheet().range("B9").Select();
    await openTab(page, "No lineal");
    await button(page, "Insertar la gráfica").nth(1).click();
    await paneShows(page, /Gráfica insertada/);
    const [{ Series, Axes }] = book.sheet().Charts.items;
    const names = (wanted) => Series.items.filter(wanted).map(({ Name }) => Name);
    const dashed = names(({ Format }) => Format.Line.LineStyle === "Dash");
    expect(dashed.length).toBeGreaterThan(0);
    expect(dashed).toEqual(names(({ Name }) => Name.endsWith("M1_min")));
    expect([Axes.CategoryAxis.Minimum, Axes.ValueAxis.Minimum]).toEqual([0, 0]);
  });

  test("a page kept by a cache still asks for the newest script", async () => {
    const page = await open({});
    const asked = [];
    page.on("request", (request) => asked.push(request.url().replace(/.*\//, "")));
    await openInFakeExcel(page, { profile: "windows" });
    const latest = readFileSync(join(DIST, "latest.js"), "utf8");
    const [, build] = /taskpane\.js\?v=(\w+)/.exec(latest);
    // The build's hash, which any change of a script changes.
    expect(readFileSync(join(DIST, "taskpane.js"), "utf8")).toContain(`"${build}"`);

    await page.route("**/latest.js*", (route) => route.fulfill({ body: latest.replace(build, "next") }));
    await page.reload();
    await page.waitForSelector(".esb");
    expect(asked.filter((name) => name.startsWith("taskpane.js"))).toEqual([
      `taskpane.js?v=${build}`,
      "taskpane.js?v=next",
    ]);
    expect(new Set(asked.filter((name) => name.startsWith("latest.js"))).size).toBe(2);
  });
});
