// What an update changed, and what it left as the user had it.
import type { Text } from "../../../functions/language";
import type { Translate } from "../../../functions/message";
import { STATUS } from "../../../functions/texts/status";
import type { Entry } from "../../../importers/files/entry";
import type { Change } from "../../workbook/kept-table";
import type { Verdict } from "./governing";
import { QUOTED_UNKNOWN, ratioText, type ColumnResult } from "./results";

/** In the order in which they are listed. Those down to `own` are the user's to look at. */
export const KINDS = {
  displaced: { es: "Suyo, sobrescrito", en: "Yours, overwritten" },
  conflict: { es: "Suyo, conservado; el modelo cambió", en: "Yours, kept; the model changed" },
  orphan: { es: "Ya no está en el modelo; conservada", en: "No longer in the model; kept" },
  kept: { es: "Suyo, conservado", en: "Yours, kept" },
  own: { es: "Fila suya, conservada", en: "Your row, kept" },
  result: { es: "Otro resultado", en: "Another result" },
  added: { es: "Nueva", en: "New" },
  restored: { es: "Repuesta", en: "Put back" },
  removed: { es: "Quitada", en: "Removed" },
  changed: { es: "Cambió", en: "Changed" },
  loads: { es: "Otras filas de fuerzas", en: "Other rows of forces" },
} as const satisfies Record<string, Text>;

export interface Listed {
  readonly kind: keyof typeof KINDS;
  readonly sheet: string;
  readonly name: string;
  readonly header?: string;
  readonly before?: string | number | null;
  readonly now?: string | number | null;
  readonly users?: string | undefined;
}

/** A formula is listed as text. */
const plain = (entry: Entry): string | number | null =>
  typeof entry === "object" ? (entry?.formula ?? null) : entry;

export function listed(sheet: string, changes: readonly Change[]): Listed[] {
  return changes.map((change) => ({
    kind: change.kind,
    sheet,
    name: change.key.join(", "),
    ...("header" in change && {
      header: change.header,
      before: plain(change.before),
      now: plain(change.now),
      users: change.users?.text,
    }),
  }));
}

/** A new analysis changes every force, so those that are not the user's take one line for each column. */
export function listedForces(sheet: string, changes: readonly Change[]): Listed[] {
  const isOurs = ({ kind }: Change): boolean => ["added", "removed", "changed"].includes(kind);
  const ids = new Set(changes.filter(isOurs).map(({ key: [id = ""] }) => id));
  return [
    ...listed(
      sheet,
      changes.filter((change) => !isOurs(change)),
    ),
    ...[...ids].map((name): Listed => ({ kind: "loads", sheet, name })),
  ];
}

/** The columns whose status, designed bars or ratio to two decimals is not what the sheet showed. */
export function listedResults(
  sheet: string,
  shown: ReadonlyMap<string, ColumnResult>,
  verdicts: ReadonlyMap<string, Verdict>,
): Listed[] {
  return [...verdicts].flatMap(([name, verdict]): Listed[] => {
    const cells = shown.get(name)?.cells;
    const summary = ({ estado, relacion, armado, nota }: ColumnResult["cells"]): string =>
      [
        typeof nota === "string" && nota.includes(QUOTED_UNKNOWN) ? STATUS.incomplete : estado,
        "armado" in verdict && armado,
        typeof relacion === "number" && ratioText(relacion),
      ]
        .flatMap((part) => (typeof part === "string" && part !== "" ? part : []))
        .join(", ");
    const [before, now] = [cells && summary(cells), summary(verdict)];
    return before === undefined || before === now ? [] : [{ kind: "result", sheet, name, before, now }];
  });
}

const HEADERS: readonly Text[] = [
  { es: "Cambio", en: "Change" },
  { es: "Hoja", en: "Sheet" },
  { es: "Fila", en: "Row" },
  { es: "Dato", en: "Datum" },
  { es: "Antes", en: "Before" },
  { es: "Ahora", en: "Now" },
  { es: "Lo suyo", en: "Yours" },
];

export function inOrder(changes: readonly Listed[]): Listed[] {
  const order = Object.keys(KINDS);
  return [...changes].sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
}

export function changeRows(changes: readonly Listed[], t: Translate): Entry[][] {
  return [
    HEADERS.map((header) => t(header)),
    ...changes.map(({ kind, sheet, name, header, before, now, users }) =>
      [t(KINDS[kind]), sheet, name, header, before, now, users].map((entry) => entry ?? null),
    ),
  ];
}
