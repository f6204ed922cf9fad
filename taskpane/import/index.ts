import type { View } from "../view";

export const IMPORT_VIEWS: readonly View[] = [];
