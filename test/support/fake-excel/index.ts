// Loads the built taskpane.html with the real office.js, and plays Excel's side of the bridge.
import { dirname, join } from "node:path";
import { eventually } from "../browser";
import { runBatch } from "./interpreter";
import { Workbook } from "./model";
import { asReceived, asShown, IDEAL, isTooLarge, PROFILES } from "./profiles";

export { HOSTS, PROFILES } from "./profiles";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_JS = join(dirname(require.resolve("@microsoft/office-js/package.json")), "dist");

const EVENT = 65536;
const INVOCATION = 1000;
const ALLOWS_ERRORS = 4;
const TOO_LARGE = "The request payload size has exceeded the limit.";
const EVENTS = { DataChanged: 10, SelectionChanged: 14 };

const asPassed = (cell) =>
  cell?.isError ? { type: "CustomFunctionError", code: cell.value } : (cell?.value ?? null);

/** Runs in the page before any script. */
function pretendToBeExcel({ language, background, api, platform, delivers }) {
  const OPEN_BROWSER_WINDOW = 102;
  const sets = { ExcelApi: api, SharedRuntime: 1.1, CustomFunctions: 1.3, CustomFunctionsRuntime: 1.3 };
  // The web has no such set: there a page opens with `window.open`.
  if (platform !== "OfficeOnline") sets.OpenBrowserWindowApi = 1.1;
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
      Execute(id, args, done) {
        if (id !== OPEN_BROWSER_WINDOW) throw new Error(`The fake host has no method ${id}.`);
        window.tellFakeExcel("opened", args[1]);
        done?.(0);
      },
    },
  });

  if (!delivers) {
    // Frames run this script too, so a report printed from one is caught as well.
    window.print = () => void window.tellFakeExcel("ignored", "print");
    const { click } = HTMLAnchorElement.prototype;
    HTMLAnchorElement.prototype.click = function () {
      if (this.hasAttribute("download")) window.tellFakeExcel("ignored", "download");
      else click.call(this);
    };
    document.addEventListener("click", (event) => {
      if (!event.target.closest?.("a[download]")) return;
      event.preventDefault();
      window.tellFakeExcel("ignored", "download");
    });
  }

  window.bridge = {
    sendMessageToHost: (text) =>
      window.toFakeExcel(text).then((reply) => reply && window.bridge.onMessageFromHost(reply)),
  };
  // The bridge must be up before the add-in's own onReady handler sends its first request.
  document.addEventListener(
    "load",
    ({ target }) => {
      // Every profile speaks the bridge of Windows, and only gives its platform another name.
      const host = window.OfficeExt?.HostName?.Host;
      if (host) host.prototype.getPlatform = host.getInstance().getPlatform = () => platform;
      if (/\/office\.js$/.test(target.src))
        window.Office.onReady(() => window.OfficeExtension.HostBridge.init(window.bridge));
    },
    true,
  );
}

/** `profile` is "windows", "mac" or "web". */
export async function openInFakeExcel(
  page,
  { language = "es-ES", background = 0xffffff, api = "1.9", profile, prepare } = {},
) {
  const book = new Workbook();
  const outcomes = new Map();
  const host = profile ? PROFILES[profile] : IDEAL;
  /** `opened`: the addresses given to `openBrowserWindow`. `ignored`: each "download" and "print" that did nothing. */
  const excel = { book, host, largestMessage: 0, refused: 0, givesAddresses: true, opened: [], ignored: [] };
  const services = {
    "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady() {} },
    "Microsoft.AppRuntime.AppRuntimeService": { SetAppRuntimeState: (state) => void (excel.pane = state) },
    "Microsoft.ExcelServices.CustomFunctions": {
      SetInvocationResults: (results) => results.forEach((outcome) => outcomes.set(outcome.id, outcome)),
    },
  };
  prepare?.(book);

  await page.route(`${CDN}**`, (route) =>
    route.fulfill({ path: join(OFFICE_JS, route.request().url().slice(CDN.length)) }),
  );
  await page.exposeFunction("toFakeExcel", async (text) => {
    const { id, type, message } = JSON.parse(text);
    if (type !== 1) return undefined;
    const answer = (body) => JSON.stringify({ id, type: 2, message: { statusCode: 200, headers: {}, body } });
    const refuse = (Code) => {
      excel.refused++;
      return answer({ Results: [], Error: { Code, Message: TOO_LARGE } });
    };
    // While a cell is edited, some hosts refuse each request and others hold it: `editing` is true, or a promise.
    // The services that office.js calls by itself are no part of the workbook.
    if (book.editing === true && !text.includes("Microsoft.InternalService"))
      return answer({
        Results: [],
        Error: { Code: "InvalidOperationInCellEditMode", Message: "Edit mode." },
      });
    await book.editing;
    const request = typeof message.body === "string" ? message.body : JSON.stringify(message.body);
    if (Buffer.byteLength(request) > host.maxBytes) return refuse("RequestPayloadSizeLimitExceeded");
    const reply = answer(runBatch(JSON.parse(request), book, services));
    if (Buffer.byteLength(reply) > host.maxBytes) return refuse("ResponsePayloadSizeLimitExceeded");
    excel.largestMessage = Math.max(excel.largestMessage, text.length, reply.length);
    return reply;
  });
  await page.exposeFunction("tellFakeExcel", (list, item) => void excel[list].push(item));
  const { platform, delivers } = host;
  await page.addInitScript(pretendToBeExcel, { language, background, api, platform, delivers });
  await page.goto("/taskpane.html");
  await page.waitForSelector(".esb");

  const send = (entry) =>
    page.evaluate(
      (text) => window.bridge.onMessageFromHost(text),
      JSON.stringify({ type: 3, message: { entries: [entry] } }),
    );
  let calls = 0;
  return Object.assign(excel, {
    /**
     * Calls a custom function through office.js's own runtime, and gives what it reports back. In a range, `null` is
     * an empty cell. A call that the host would not make is `#CALC!`, and a result that it refuses stays `#BUSY!`.
     * An argument that is a `sheet.range(…)` comes with its address; an array is one that a formula worked out.
     */
    async call(name, ...given) {
      const args = given.map((arg) => (arg?.Worksheet ? arg.read(asPassed) : arg));
      const addresses = excel.givesAddresses ? given.map((arg) => arg?.address ?? "") : null;
      if (isTooLarge(args, host)) return { failed: true, code: "#CALC!" };
      const [id, { refused }] = [++calls, excel];
      const received = profile ? asReceived(args, host) : args;
      await send([1, INVOCATION, "", [id, name, received, null, ALLOWS_ERRORS, addresses], ""]);
      await eventually(() => expect(outcomes.has(id) || excel.refused > refused).toBe(true));
      const outcome = outcomes.get(id) ?? { failed: true, code: "#BUSY!" };
      return Array.isArray(outcome.value) ? { ...outcome, value: asShown(outcome.value, host) } : outcome;
    },
    raise(event) {
      expect(book.events).toContain(event);
      const details = { worksheetId: book.selected.Worksheet.Id, address: "A1" };
      return send([EVENT, EVENTS[event], "Workbook", JSON.stringify(details), ""]);
    },
  });
}
