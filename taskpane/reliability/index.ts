import type { View } from "../view";
import { ReliabilityView } from "./ReliabilityView";
import { TEXTS } from "./texts";

export const RELIABILITY_VIEWS: readonly View[] = [
  { id: "reliability", title: TEXTS.tab, Component: ReliabilityView },
];
