import type { Area } from "../../functions/boundary/address";
import { Problem } from "../../functions/message";
import { areaOf, BOUNDS } from "./range";
import { isRefusal, NOT_CELLS, run } from "./requests";

const SEVERAL_AREAS = {
  es: "Hay {count} rangos separados en la selección. Seleccione uno solo.",
  en: "The selection has {count} separate ranges. Select only one.",
};

export async function readSelection(): Promise<Area> {
  try {
    return await run(async (context) => {
      const range = context.workbook.getSelectedRange().load(BOUNDS);
      const sheet = range.worksheet.load("name");
      await context.sync();
      return areaOf(range, sheet.name);
    });
  } catch (error) {
    if (!isRefusal(error, NOT_CELLS)) throw error;
    // Excel refuses several areas as it does a chart. This second request fails only for the chart.
    const count = await run(async (context) => {
      const areas = context.workbook.getSelectedRanges().load("areaCount");
      await context.sync();
      return areas.areaCount;
    });
    throw count > 1 ? new Problem(SEVERAL_AREAS, { count }) : error;
  }
}
