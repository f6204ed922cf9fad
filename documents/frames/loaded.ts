// A frame read from the sheet, and the results of the same functions that its cells would call.
import type { Area } from "../../functions/boundary/address";
import { Cases } from "../../functions/boundary/cases";
import { CellError, type Argument } from "../../functions/boundary/cells";
import type { CellFunction } from "../../functions/boundary/define";
import { findFunction } from "../../functions/catalogue";
import { readFrame } from "../../functions/catalogue/frames/read";
import { ELASTIC_FRAME } from "../../functions/catalogue/frames/tables";
import { problemOf } from "../../functions/message";
import type { Rising } from "../../src/frames/collapse/collapse";
import type { Frame, Order } from "../../src/frames/model";
import { evaluate } from "../formulas/evaluate";
import type { Workbook } from "../workbook/workbook";
import { findFrame, type FrameSource } from "./source";

export interface Settings {
  /** As typed. */
  readonly lean: string;
  readonly order: Order;
  readonly rising: Rising;
}

export const DEFAULT_SETTINGS: Settings = { lean: "", order: 2, rising: "all" };

export interface Loaded {
  readonly source: FrameSource;
  readonly args: readonly Argument[];
  readonly frame: Frame;
  /** Those of the selected formula. */
  readonly settings: Settings | undefined;
}

async function settingsOf({ call }: FrameSource, workbook: Workbook): Promise<Settings | undefined> {
  const parameters = (call && findFunction(call.name)?.parameters) ?? {};
  const given = call?.args[Object.keys(parameters).indexOf("opciones")];
  if (!call || !parameters.opciones) return undefined;
  const cases = new Cases({ opciones: parameters.opciones }, [
    given ? await evaluate(given, workbook) : null,
  ]);
  const {
    desplome,
    orden = 2,
    crece = "all",
  } = cases.read(0, 0).opciones as { desplome?: number; orden?: Order; crece?: Rising };
  return { lean: desplome ? String(desplome) : "", order: orden, rising: crece };
}

export async function loadFrame(workbook: Workbook, cell: Area): Promise<Loaded> {
  const source = await findFrame(workbook, cell);
  const args = await Promise.all(source.tables.map((table) => evaluate(table, workbook)));
  try {
    const cases = new Cases(ELASTIC_FRAME, args);
    return {
      source,
      args,
      frame: readFrame(cases.read(0, 0)).frame,
      settings: await settingsOf(source, workbook),
    };
  } catch (error) {
    throw error instanceof CellError ? problemOf(error) : error;
  }
}

/** `opciones` for a function: the settings that it takes and that are not its defaults. */
export function optionsFor(
  { parameters }: CellFunction,
  { lean, order, rising }: Settings,
  ...more: string[]
): string {
  const pairs = {
    orden: order === 1 && "1",
    desplome: lean.replaceAll(/[;=]/g, " ").trim(),
    crece: rising !== "all" && rising,
  };
  const taken = Object.entries(pairs).filter(([key, value]) => value && parameters.opciones?.fields?.[key]);
  return [...taken.map(([key, value]) => `${key}=${value}`), ...more].join("; ");
}
