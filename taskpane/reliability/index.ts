import type { View } from "../view";

export const RELIABILITY_VIEWS: readonly View[] = [];
