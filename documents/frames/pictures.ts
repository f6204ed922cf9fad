// What each picture of a frame shows, from the catalogue's own results.
import type { Grid, Result } from "../../functions/boundary/cells";
import type { CellFunction } from "../../functions/boundary/define";
import type { Cancellation } from "../../functions/boundary/slices";
import { calculate, recordsOf, type Records } from "../../functions/calling";
import { MARCO_MODO, MARCO_PANDEO } from "../../functions/catalogue/frames/buckling";
import { MARCO_CURVA, MARCO_ROTULAS } from "../../functions/catalogue/frames/collapse";
import { MARCO_DIAGRAMAS, MARCO_FUERZAS } from "../../functions/catalogue/frames/elastic";
import { Problem } from "../../functions/message";
import type { Order } from "../../src/frames/model";
import { optionsFor, type Loaded, type Settings } from "./loaded";
import { TEXTS } from "./texts";

export const PICTURE_KINDS = ["loads", "shapes", "moments", "mode", "collapse"] as const;
export type PictureKind = (typeof PICTURE_KINDS)[number];

export interface Station {
  readonly x: number;
  readonly y: number;
  readonly ux: number;
  readonly uy: number;
  readonly M: number;
}

/** For each member, points from i to j. */
export type Stations = readonly (readonly Station[])[];

export interface Elastic {
  readonly stations: Stations;
  readonly forces: Records;
}

export type Picture =
  | { readonly kind: "loads" }
  | { readonly kind: "shapes" | "moments"; readonly first: Elastic; readonly second: Elastic | Problem }
  | { readonly kind: "mode"; readonly factor: number; readonly stations: Stations }
  | { readonly kind: "collapse"; readonly hinges: Records; readonly curve: Records };

/** More would be a blot at the pane's width, and slow to draw. */
const MAX_DRAWN = 3000;

export async function pictureOf(
  kind: PictureKind,
  { args, frame }: Loaded,
  settings: Settings,
  cancellation: Cancellation,
): Promise<Picture> {
  const count = frame.members.length;
  if (count > MAX_DRAWN) throw new Problem(TEXTS.tooManyToDraw, { count, most: MAX_DRAWN });
  const divisions = count > 500 ? 4 : count > 60 ? 8 : 24;
  const call = (declared: CellFunction, order: Order, ...more: string[]): Promise<Grid<Result>> =>
    calculate(declared, [...args, [[optionsFor(declared, { ...settings, order }, ...more)]]], cancellation);
  const stationsOf = async (declared: CellFunction, order: Order): Promise<Stations> => {
    const all = recordsOf(await call(declared, order, `tramos=${divisions}`)).map(
      ({ x, y, ux, uy, M = 0 }) => {
        return { x: Number(x), y: Number(y), ux: Number(ux), uy: Number(uy), M: Number(M) };
      },
    );
    return frame.members.map((_, member) =>
      all.slice(member * (divisions + 1), (member + 1) * (divisions + 1)),
    );
  };
  const elastic = async (order: Order): Promise<Elastic> => ({
    stations: await stationsOf(MARCO_DIAGRAMAS, order),
    forces: recordsOf(await call(MARCO_FUERZAS, order)).filter(({ barra }) => barra !== ""),
  });

  switch (kind) {
    case "loads":
      return { kind };
    case "shapes":
    case "moments": {
      const first = await elastic(1);
      const second = await elastic(2).catch((error: unknown) => {
        if (error instanceof Problem) return error;
        throw error;
      });
      return { kind, first, second };
    }
    case "mode":
      return {
        kind,
        factor: Number((await call(MARCO_PANDEO, 2))[0]?.[0]),
        stations: await stationsOf(MARCO_MODO, 2),
      };
    case "collapse": {
      const hinges = recordsOf(await call(MARCO_ROTULAS, settings.order));
      return { kind, hinges, curve: recordsOf(await call(MARCO_CURVA, settings.order)) };
    }
  }
}
