import { decode, Parser } from "saxen";
import { finish, type Work } from "../../src/numerics/work";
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

export interface XmlElement {
  readonly name: string;
  /** With their entities resolved. */
  readonly attributes: Attributes;
  readonly children: XmlElement[];
  text: string;
}

/** Handlers that build the tree under `root`. */
export function treeInto(root: XmlElement): Required<XmlHandlers> {
  const path = [root];
  return {
    open(name, written) {
      const pairs = Object.entries(written()).map(([key, value = ""]) => [key, decode(value)] as const);
      const element = { name, attributes: Object.fromEntries(pairs), children: [], text: "" };
      path[path.length - 1]?.children.push(element);
      path.push(element);
    },
    close(_, text) {
      const element = path.pop();
      if (element) element.text = text;
    },
  };
}

export const emptyTree = (): XmlElement => ({ name: "", attributes: {}, children: [], text: "" });

/** For a small part. */
export function readTree(part: Part): XmlElement {
  const root = emptyTree();
  finish(readXml(part, treeInto(root)));
  return root;
}

/** The elements of a name, at any depth. */
export function findAll(within: XmlElement | undefined, name: string): XmlElement[] {
  return within?.children.flatMap((child) => (child.name === name ? child : findAll(child, name))) ?? [];
}

export const findOne = (within: XmlElement | undefined, name: string): XmlElement | undefined =>
  findAll(within, name)[0];

export const isOn = (flag: string | undefined): boolean => flag === "1" || flag === "true";
