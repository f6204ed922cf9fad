// Saving and printing from the page itself. A host that blocks either way does so in silence.

/** A download reads its address after the click returns. */
const KEEP_MS = 60_000;

export function download(file: Blob, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

/** Opens the host's print dialog on a page. The frame stays until the next one, since printing may outlast the call. */
export async function print(page: Blob): Promise<void> {
  document.getElementById("esb-print")?.remove();
  const frame = Object.assign(document.createElement("iframe"), { id: "esb-print", tabIndex: -1 });
  frame.setAttribute("aria-hidden", "true");
  frame.style.cssText = "position:fixed;width:0;height:0;border:0";
  frame.srcdoc = await page.text();
  await new Promise((loaded) => {
    frame.addEventListener("load", loaded, { once: true });
    document.body.append(frame);
  });
  frame.contentWindow?.print();
}
