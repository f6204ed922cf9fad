// A file inside the fragment of an address, which a browser never sends to the server.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import type { Language } from "../../functions/language";

export interface Parcel {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly language: Language;
}

/** Under the million characters or so that Firefox takes; Chromium takes two. Excel and Safari state no limit. */
export const MAX_FRAGMENT = 1_000_000;

/** No report this large compresses enough, and trying would hold the pane. */
export const MAX_BYTES = 30_000_000;

/** The closing word shows that nothing cut the address short. */
const FRAGMENT = /^1\/(es|en)\/([\w-]{1,80}\.(?:docx|html))\/(\d{1,8})\/([\w-]+)\/end$/;

/** How our pages begin. Whatever follows can run no script and fetch nothing, even once it is saved. */
const INERT_PAGE =
  /^<!doctype html><html lang="\w\w"><head><meta charset="utf-8">\n?<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">/;

export const isPage = (name: string): boolean => name.endsWith(".html");

export function pack({ name, bytes, language }: Parcel): string {
  const base64 = btoa(strFromU8(deflateSync(bytes), true));
  const data = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `1/${language}/${name}/${bytes.length}/${data}/end`;
}

/** Anyone can write a fragment. It is `undefined` unless whole, and of a kind that the pane makes. */
export function unpack(fragment: string): Parcel | undefined {
  const [, language, name, size, data] = FRAGMENT.exec(fragment) ?? [];
  if (!name || !data || Number(size) > MAX_BYTES) return undefined;
  try {
    const packed = strToU8(atob(data.replaceAll("-", "+").replaceAll("_", "/")), true);
    // The spare byte shows data that are longer than stated.
    const bytes = inflateSync(packed, { out: new Uint8Array(Number(size) + 1) });
    const start = strFromU8(bytes.subarray(0, 200), true);
    const isOurKind = isPage(name) ? INERT_PAGE.test(start) : start.startsWith("PK");
    return isOurKind && bytes.length === Number(size)
      ? { name, bytes, language: language as Language }
      : undefined;
  } catch {
    return undefined;
  }
}
