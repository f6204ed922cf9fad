import type { View } from "../view";
import { ColumnsView } from "./ColumnsView";
import { TEXTS } from "./texts";

export const COLUMNS_VIEWS: readonly View[] = [{ id: "columns", title: TEXTS.tab, Component: ColumnsView }];
