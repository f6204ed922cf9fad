// The project that a workbook belongs to. Its stored record is a format: see docs/formats.md.
import { Problem } from "../../functions/message";
import type { Workbook } from "../workbook/workbook";

/** Every field is empty until the user gives it. */
export interface Project {
  readonly name: string;
  readonly location: string;
  readonly client: string;
  readonly author: string;
  /** The author's professional licence number. */
  readonly licence: string;
  /** The name of a design code, as the functions take it. */
  readonly code: string;
  /** The name of a unit system, as the functions take it. */
  readonly units: string;
}

export const EMPTY_PROJECT: Project = {
  name: "",
  location: "",
  client: "",
  author: "",
  licence: "",
  code: "",
  units: "",
};

const FIELDS = Object.keys(EMPTY_PROJECT) as (keyof Project)[];
const FORMAT = 1;
export const PROJECT_SETTING = "esbeltez.project";

export const UNREADABLE_PROJECT = {
  es: "Esta versión no puede leer los datos del proyecto que guarda el libro, y los deja intactos. Lo que elija aquí vale hasta cerrar el panel.",
  en: "This version cannot read the project's data stored in the workbook, and leaves them untouched. What you choose here lasts until the pane closes.",
};

type StoredRecord = Partial<Project> & { readonly format: typeof FORMAT };

/** `undefined` for a record of a later format, or a damaged one. */
async function storedRecord(workbook: Workbook): Promise<StoredRecord | undefined> {
  const stored = await workbook.setting(PROJECT_SETTING);
  if (stored === undefined) return { format: FORMAT };
  if (typeof stored !== "string") return undefined;
  try {
    const record = JSON.parse(stored) as Record<string, unknown> | null;
    const isSound =
      record?.format === FORMAT && FIELDS.every((key) => !(key in record) || typeof record[key] === "string");
    return isSound ? (record as StoredRecord) : undefined;
  } catch {
    return undefined;
  }
}

/** The empty project where none is stored, and `undefined` where the stored one cannot be read. */
export async function readProject(workbook: Workbook): Promise<Project | undefined> {
  const record = await storedRecord(workbook);
  return record && FIELDS.reduce((project, key) => ({ ...project, [key]: record[key] ?? "" }), EMPTY_PROJECT);
}

/** Stores these fields and keeps the rest, even those that only a later release knows. */
export async function saveProject(workbook: Workbook, changes: Partial<Project>): Promise<void> {
  const record = await storedRecord(workbook);
  if (!record) throw new Problem(UNREADABLE_PROJECT);
  await workbook.saveSetting(PROJECT_SETTING, JSON.stringify({ ...record, ...changes }));
}
