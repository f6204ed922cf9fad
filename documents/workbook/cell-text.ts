import { CellError, type Cell } from "../../functions/boundary/cells";
import { formatNumber } from "../../functions/boundary/numbers";
import { a1, type Area } from "../../functions/boundary/address";

/** A value for reading. */
export function cellText(cell: Cell, unit: string = ""): string {
  if (cell instanceof CellError) return cell.code;
  if (typeof cell === "number") return unit ? `${formatNumber(cell, 6)} ${unit}` : formatNumber(cell, 6);
  return typeof cell === "boolean" ? String(cell).toUpperCase() : (cell ?? "");
}

/** An address for reading, without its sheet where that is `home`. */
export function placeText(area: Area, home?: string): string {
  return area.sheet === home ? a1(area) : `${area.sheet}!${a1(area)}`;
}
