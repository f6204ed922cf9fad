// What a frame may have that not every method takes into account.
import { NoAnswer } from "../no-answer";
import { item } from "../numerics/lists";
import type { Frame, Id } from "./model";

/** For each feature, the first node or member that has it. */
const FINDERS = {
  springs: ({ nodes }) => nodes.find(({ springs }) => springs?.some(Boolean))?.id,
  imposedX: ({ nodes }) => nodes.find(({ imposed }) => imposed?.[0])?.id,
  imposedY: ({ nodes }) => nodes.find(({ imposed }) => imposed?.[1])?.id,
  pointLoads: ({ members, pointLoads }) => {
    const load = pointLoads?.find(({ Fx, Fy, M }) => Fx !== 0 || Fy !== 0 || M !== 0);
    return load && item(members, load.member).id;
  },
  sideLoads: ({ members }) => members.find(({ wx }) => wx)?.id,
  shearDeformation: ({ members }) => members.find(({ GAv = Infinity }) => GAv < Infinity)?.id,
  rigidZones: ({ members }) => members.find(({ rigidI, rigidJ }) => rigidI || rigidJ)?.id,
} satisfies Record<string, (frame: Frame) => Id | undefined>;

export type Feature = keyof typeof FINDERS;

export const FEATURES = Object.keys(FINDERS) as readonly Feature[];

/** For a method that would leave these features out: it refuses the first that the frame has, by name. */
export function refuseFeatures(frame: Frame, features: readonly Feature[] = FEATURES): void {
  for (const feature of features) {
    const id = FINDERS[feature](frame);
    if (id !== undefined) throw new NoAnswer(`${feature}NotTaken`, { id: String(id) });
  }
}
