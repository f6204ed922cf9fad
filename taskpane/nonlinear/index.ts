import type { View } from "../view";
import { ColumnView } from "./ColumnView";
import { TEXTS } from "./texts";

export const COLUMN_VIEWS: readonly View[] = [{ id: "column", title: TEXTS.tab, Component: ColumnView }];
