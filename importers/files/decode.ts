function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // With no byte-order mark, Latin text in UTF-16 has a zero in nearly every other byte.
  const start = bytes.subarray(0, 400);
  const zeros = (parity: number): number =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > start.length / 4) return "utf-16le";
  return zeros(0) > start.length / 4 ? "utf-16be" : undefined;
}

/** Text as spreadsheets save it: UTF-16, UTF-8 or, failing those, Windows-1252. A byte-order mark is dropped. */
export function decodeText(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  if (marked) return new TextDecoder(marked).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  if (!text.includes("\uFFFD")) return text;
  // Windows-1252 is hardly ever valid UTF-8, so a text that mostly is has only some stray bytes.
  const sample = text.slice(0, 1_000_000);
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  if (count(/[\x80-\uFFFC]/g) > count(/\uFFFD/g)) return text;
  // Unless it streams, Node 20 decodes Latin-1 instead, which loses the ’ of f’c.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}
