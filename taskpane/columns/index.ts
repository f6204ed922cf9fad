import type { View } from "../view";

export const COLUMNS_VIEWS: readonly View[] = [];
