// The parts of a zip archive, unpacked a piece at a time. fflate's own readers unpack a part whole, or
// search the packed bytes for its end, and neither checks it.
import { Inflate } from "fflate";

export interface Part {
  /** Unpacked, in bytes. */
  readonly size: number;
  /** Throws when the part is damaged, which includes being larger than it says. */
  pieces(): Generator<Uint8Array>;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;

/** Deflate packs at most 1,032 to 1, so no piece unpacks to more than 17 MB. */
const PIECE = 2 ** 14;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** A damaged file can still unpack, to other digits. */
function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++)
    crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 255] ?? 0);
  return ~crc >>> 0;
}

function* unpack(packed: Uint8Array, method: number, size: number, checksum: number): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((piece) => ready.push(piece));
  let [unpacked, crc] = [0, 0];
  for (let at = 0; at < packed.length && unpacked <= size; at += PIECE) {
    const piece = packed.subarray(at, at + PIECE);
    if (method === STORED) ready.push(piece);
    else inflate.push(piece, at + PIECE >= packed.length);
    for (const bytes of ready.splice(0)) {
      unpacked += bytes.length;
      crc = crc32(bytes, crc);
      yield bytes;
    }
  }
  if (unpacked !== size || crc !== checksum)
    throw new Error("A part does not have its stated size and checksum.");
}

/** By lower-case path. Offsets are those of PKWARE's APPNOTE, 4.3. Throws when the archive is damaged. */
export function partsOf(archive: Uint8Array): Map<string, Part> {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = archive.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  let entry = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u64(u64(end - 12) + 48) : u32(end + 16);

  const parts = new Map<string, Part>();
  while (u32(entry) === DIRECTORY_ENTRY) {
    const extra = entry + 46 + u16(entry + 28);
    const path = new TextDecoder().decode(archive.subarray(entry + 46, extra));
    const [method, checksum] = [u16(entry + 10), u32(entry + 16)];
    let zip64 = extra;
    while (zip64 < extra + u16(entry + 30) && u16(zip64) !== 1) zip64 += 4 + u16(zip64 + 2);
    let wide = 0;
    const field = (at: number): number =>
      u32(at) === IN_ZIP64_FIELD ? u64(zip64 + 4 + 8 * wide++) : u32(at);
    const [size, packedSize, header] = [field(entry + 24), field(entry + 20), field(entry + 42)];
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const pieces = (): Generator<Uint8Array> =>
      unpack(archive.subarray(start, start + packedSize), method, size, checksum);
    parts.set(path.replaceAll("\\", "/").toLowerCase(), { size, pieces });
    entry = extra + u16(entry + 30) + u16(entry + 32);
  }
  return parts;
}
