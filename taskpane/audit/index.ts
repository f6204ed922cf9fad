import type { View } from "../view";

export const AUDIT_VIEWS: readonly View[] = [];
