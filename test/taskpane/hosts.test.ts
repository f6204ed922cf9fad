// The built add-in under each profile of the fake host.
import { describeInBrowser, eventually } from "../support/browser";
import { HOSTS, openInFakeExcel, PROFILES } from "../support/fake-excel";

const PANE = { viewport: { width: 350, height: 700 } };

describeInBrowser("each host", (open) => {
  test.each(HOSTS)("%s shows its own quirks", async (profile) => {
    const page = await open(PANE);
    const excel = await openInFakeExcel(page, { profile });
    const { platform } = PROFILES[profile];
    expect(
      await page.evaluate(() => [window.Office.context.platform, window.Office.context.diagnostics.platform]),
    ).toEqual([platform, platform]);

    const spill = await excel.call("DELTA_NS", [[375], [800]], [[1000]], null, null);
    expect(spill.value).toMatchObject(profile === "mac" ? [[{ code: "#N/A" }]] : [[2], [{ code: "#N/A" }]]);
    const long = await excel.call("DELTA_NS", Array(10_001).fill([375]), [[1000]], null, null);
    expect(long.code ?? long.value.length).toBe(profile === "web" ? "#CALC!" : 10_001);

    if (profile !== "mac") return;
    await page.evaluate(() => {
      window.print();
      Object.assign(document.createElement("a"), { href: "data:,a", download: "a.txt" }).click();
      window.Office.context.ui.openBrowserWindow(`${location.origin}/LICENSE.txt`);
    });
    await eventually(() => expect(excel.opened).toEqual([expect.stringMatching(/\/LICENSE\.txt$/)]));
    expect(excel.ignored).toEqual(["print", "download"]);
  });
});
