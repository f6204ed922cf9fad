import type { Id } from "../../../src/frames/model";
import { labelKey } from "../../tables/table";

/** Printable ASCII with no spaces. */
function isPlain(text: string): boolean {
  for (let n = 0; n < text.length; n++)
    if (text.charCodeAt(n) < 0x21 || text.charCodeAt(n) > 0x7e) return false;
  return true;
}

/** As `labelKey`, without turning each number into text. */
function keyOf(id: Id): Id {
  if (typeof id === "number") return id;
  const key = isPlain(id) ? id : labelKey(id);
  return key.charCodeAt(0) <= "9".charCodeAt(0) && String(Number(key)) === key ? Number(key) : key;
}

/** The position of each name in a list. */
export class Places {
  /** How many of the first names are 1, 2, 3…, as most are. Those need no looking up. */
  private counted = 0;
  private readonly others = new Map<Id, number>();

  /** False for a name that is already there. */
  add(id: Id): boolean {
    const key = keyOf(id);
    const { size } = this.others;
    if (size === 0 && key === this.counted + 1) return ++this.counted > 0;
    return !this.isCounted(key) && this.others.set(key, this.counted + size).size > size;
  }

  of(id: Id): number | undefined {
    const key = keyOf(id);
    return this.isCounted(key) ? Number(key) - 1 : this.others.get(key);
  }

  private isCounted(key: Id): boolean {
    return typeof key === "number" && key >= 1 && key <= this.counted && Number.isInteger(key);
  }
}
