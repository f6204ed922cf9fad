import type { View } from "../view";

export const FRAME_VIEWS: readonly View[] = [];
