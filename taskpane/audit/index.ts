import type { View } from "../view";
import { ExplainView } from "./explain/ExplainView";

export const AUDIT_VIEWS: readonly View[] = [
  { id: "explain", title: { es: "Explicar", en: "Explain" }, Component: ExplainView },
];
