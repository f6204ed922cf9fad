// Asynchronous functions and error messages in the sandbox's cells.
import { describeInBrowser, eventually } from "../support/browser";
import { spill } from "../support/functions";
import { rect } from "../support/reliability";
import { expectShown, goTo, openSandbox, pasteSheet } from "../support/sandbox";

const put = (page, address, value) =>
  page.evaluate(
    ([range, entry]) =>
      void window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(range).setValue(entry),
    [address, value],
  );

describeInBrowser("long calls in the sandbox", (open) => {
  test("run in workers, give way to an edit, and give Node's numbers", async () => {
    const page = await openSandbox(await open());
    // Count what the workers are asked for.
    await page.evaluate(() => {
      const post = Worker.prototype.postMessage;
      window.samples = 0;
      Worker.prototype.postMessage = function (request) {
        window.samples += request.count;
        post.call(this, request);
      };
    });
    await pasteSheet(page, "Largo", [[rect(), 1_000_000]]);
    // The paste has been calculated first, so that the edit below is of no cell that started the long call.
    await put(page, "D1", "=B1/1000");
    await expectShown(page, "D1", [["1000"]]);
    await put(page, "A3", "=ESB.SIMULACION(A1,0.1,13,B1)");
    await page.waitForFunction(() => window.samples > 5000);
    await put(page, "B1", 300);

    const [, [mean]] = await spill("SIMULACION", rect(), 0.1, 13, 300);
    await put(page, "A6", "=ROUND(A4,6)");
    await expectShown(page, "A6", [[String(Number(mean.toFixed(6)))]]);
    expect(await page.evaluate(() => window.samples)).toBeLessThan(500_000);

    // A change of looks alone stops the call too, and it must start again.
    const before = await page.evaluate(() => window.samples);
    await put(page, "B1", 30_000);
    await page.waitForFunction((count) => window.samples > count, before);
    await page.evaluate(
      () => void window.univerAPI.getActiveWorkbook().getActiveSheet().getRange("K9").setFontWeight("bold"),
    );
    await expectShown(page, "H4", [["30000"]]);

    // Univer cannot wait inside LAMBDA.
    await put(page, "A7", "=LAMBDA(n,INDEX(ESB.SIMULACION(A1,0,0,n),2,8))(40)");
    await put(page, "B7", "=LET(n,50,INDEX(ESB.SIMULACION(A1,0,0,n),2,8))");
    await expectShown(page, "A7:B7", [["40", "50"]]);
  });

  test("a message lasts no longer than its cause", async () => {
    const page = await openSandbox(await open());
    const says = async (address, code, pattern) => {
      await expectShown(page, address, [[code]]);
      await goTo(page, "F9");
      await eventually(async () => expect(await page.innerText("#cell-message")).toBe(""));
      await goTo(page, address);
      if (!pattern) await page.waitForTimeout(1000);
      await eventually(async () => expect(await page.innerText("#cell-message")).toMatch(pattern ?? /^$/));
    };
    await pasteSheet(page, "Errores", [[800, 1]]);
    await put(page, "A3", "=ESB.DELTA_S(ESB.DELTA_NS(A1,1000))");
    await says("A3", "#N/A", /inestable/);
    await put(page, "A1", "=1/0");
    await says("A3", "#DIV/0!");

    await put(page, "A4", "=IF(B1=1,ESB.DELTA_S(-1),1/0)");
    await says("A4", "#VALUE!", /indice = -1/);
    await put(page, "B1", 2);
    await says("A4", "#DIV/0!");

    await put(page, "A5", `=ESB.SIMULACION("${rect()}",0,0,1)`);
    await says("A5", "#VALUE!", /muestras = 1 /);
    await put(page, "A5", "=NA()");
    await says("A5", "#N/A");
  });
});
