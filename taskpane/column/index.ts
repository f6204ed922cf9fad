import type { View } from "../view";

export const COLUMN_VIEWS: readonly View[] = [];
