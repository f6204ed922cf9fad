import type { View } from "../view";
import { AuditView } from "./AuditView";
import { ExplainView } from "./explain/ExplainView";

export const AUDIT_VIEWS: readonly View[] = [
  { id: "explain", title: { es: "Explicar", en: "Explain" }, Component: ExplainView },
  { id: "audit", title: { es: "Auditar", en: "Audit" }, Component: AuditView },
];
