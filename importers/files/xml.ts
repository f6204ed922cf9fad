import { decode, Parser } from "saxen";
import type { Work } from "../../src/numerics/work";
import type { Part } from "./zip";

/** Values are as written, with their entities. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** Element names come without their prefix. */
export interface XmlHandlers {
  open?(name: string, attributes: () => Attributes): void;
  /** `text` is what stood since the last tag. */
  close?(name: string, text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Yields the bytes that each piece held. Throws when the XML is malformed or cut short. */
export function* readXml(part: Part, handlers: XmlHandlers): Work<void> {
  let text = "";
  const parser = new Parser()
    .on("openTag", (name, attributes) => {
      text = "";
      handlers.open?.(localName(name), attributes);
    })
    .on("text", (value) => (text += decode(value)))
    .on("cdata", (value) => (text += value))
    .on("closeTag", (name) => handlers.close?.(localName(name), text));
  const decoder = new TextDecoder();
  for (const piece of part.pieces()) {
    parser.write(decoder.decode(piece, { stream: true }));
    yield piece.length;
  }
  parser.end();
}
