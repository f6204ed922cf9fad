// Loads the built taskpane.html with the real office.js, and plays Excel's side of the bridge.
import { dirname, join } from "node:path";
import { eventually } from "../browser";
import { runBatch } from "./interpreter";
import { Workbook } from "./model";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_JS = join(dirname(require.resolve("@microsoft/office-js/package.json")), "dist");

const EVENT = 65536;
const INVOCATION = 1000;
const ALLOWS_ERRORS = 4;
const EVENTS = { DataChanged: 10, SelectionChanged: 14 };

/** Runs in the page before any script. */
function pretendToBeExcel({ language, background, api }) {
  const sets = { ExcelApi: api, SharedRuntime: 1.1, CustomFunctions: 1.3, CustomFunctionsRuntime: 1.3 };
  const context = {
    GetAppType: () => 1,
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => language,
    GetAppDataLocale: () => language,
    GetDocUrl: () => "",
    GetAppCapabilities: () => 3,
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 2,
    GetSolutionToken: () => "",
    GetSolutionRef: () => "esbeltez",
    GetSupportedMatrix: () =>
      JSON.stringify(
        Object.fromEntries(Object.entries(sets).map(([name, version]) => [name.toLowerCase(), version])),
      ),
    GetSettings: () => ({ Read: () => undefined }),
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: background }),
    RegisterEvent: (_id, _target, _handler, done) => done?.([0]),
    Execute: (_id, _args, done) => done?.([0]),
  };
  Object.defineProperty(window, "external", {
    value: {
      GetHostInfo: () => `Excel$Win32$16.01$${language}$$$disableLogging$0`,
      GetContext: () => context,
    },
  });

  window.bridge = {
    sendMessageToHost: (text) =>
      window.toFakeExcel(text).then((reply) => reply && window.bridge.onMessageFromHost(reply)),
  };
  // The bridge must be up before the add-in's own onReady handler sends its first request.
  document.addEventListener(
    "load",
    ({ target }) => {
      if (/\/office\.js$/.test(target.src))
        window.Office.onReady(() => window.OfficeExtension.HostBridge.init(window.bridge));
    },
    true,
  );
}

export async function openInFakeExcel(
  page,
  { language = "es-ES", background = 0xffffff, api = "1.9", prepare } = {},
) {
  const book = new Workbook();
  const outcomes = new Map();
  const excel = { book, largestMessage: 0 };
  const services = {
    "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady() {} },
    "Microsoft.ExcelServices.CustomFunctions": {
      SetInvocationResults: (results) => results.forEach((outcome) => outcomes.set(outcome.id, outcome)),
    },
  };
  prepare?.(book);

  await page.route(`${CDN}**`, (route) =>
    route.fulfill({ path: join(OFFICE_JS, route.request().url().slice(CDN.length)) }),
  );
  await page.exposeFunction("toFakeExcel", (text) => {
    const { id, type, message } = JSON.parse(text);
    if (type !== 1) return undefined;
    const body = runBatch(
      typeof message.body === "string" ? JSON.parse(message.body) : message.body,
      book,
      services,
    );
    const reply = JSON.stringify({ id, type: 2, message: { statusCode: 200, headers: {}, body } });
    excel.largestMessage = Math.max(excel.largestMessage, text.length, reply.length);
    return reply;
  });
  await page.addInitScript(pretendToBeExcel, { language, background, api });
  await page.goto("/taskpane.html");
  await page.waitForSelector(".esb");

  const send = (entry) =>
    page.evaluate(
      (text) => window.bridge.onMessageFromHost(text),
      JSON.stringify({ type: 3, message: { entries: [entry] } }),
    );
  let calls = 0;
  return Object.assign(excel, {
    /** Calls a custom function through office.js's own runtime, and gives what it reports back. */
    async call(name, ...args) {
      const id = ++calls;
      await send([1, INVOCATION, "", [id, name, args, null, ALLOWS_ERRORS], ""]);
      await eventually(() => expect(outcomes.has(id)).toBe(true));
      return outcomes.get(id);
    },
    raise(event) {
      expect(book.events).toContain(event);
      const details = { worksheetId: book.selected.Worksheet.Id, address: "A1" };
      return send([EVENT, EVENTS[event], "Workbook", JSON.stringify(details), ""]);
    },
  });
}
