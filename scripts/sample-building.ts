// The sample building, for the pictures and the tests.
export { sampleBuilding } from "../documents/examples/sample-building";

/** As a browser's file input takes them. */
export const uploads = (
  files: Record<string, string | Buffer>,
): { name: string; mimeType: string; buffer: Buffer }[] =>
  Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) }));
