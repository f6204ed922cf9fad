import type { View } from "../view";
import { ReliabilityView } from "./ReliabilityView";
import { TEXTS } from "../../documents/reliability/texts";

export const RELIABILITY_VIEWS: readonly View[] = [
  { id: "reliability", title: TEXTS.tab, Component: ReliabilityView },
];
