// The pane's five tabs, in the order of an engineer's work, and the views of each.
import type { Text } from "../../functions/language";
import { AuditView } from "../audit/AuditView";
import { ReportSection } from "../audit/report/ReportSection";
import { ReviewSection } from "../audit/review/ReviewSection";
import { ImportView } from "../building/ImportView";
import { ColumnsView } from "../codes/ColumnsView";
import { FrameSection } from "../frames/FrameSection";
import { StudySection } from "../frames/StudySection";
import { HomeView } from "../home/HomeView";
import { FunctionsView } from "../library/FunctionsView";
import { ColumnView } from "../nonlinear/ColumnView";
import { OneColumnView } from "../one-column/OneColumnView";
import { ReliabilityView } from "../reliability/ReliabilityView";
import { SelfCheckView } from "../self-check/SelfCheckView";
import { ClassifyView } from "../stability/ClassifyView";
import type { View } from "../view";

export interface Tab {
  readonly id: string;
  readonly title: Text;
  readonly views: readonly [View, ...View[]];
}

const view = (
  id: View["id"],
  es: string,
  en: string,
  help: View["help"],
  Component: View["Component"],
): View => ({ id, title: { es, en }, help, Component });

export const HOME = view("home", "Inicio", "Home", "one-column", HomeView);

export const TABS: readonly Tab[] = [
  { id: "start", title: HOME.title, views: [HOME] },
  {
    id: "check",
    title: { es: "Revisar", en: "Check" },
    views: [
      view("one-column", "Una columna", "One column", "one-column", OneColumnView),
      view("table", "Tabla", "Table", "building", ColumnsView),
      view("model", "Modelo", "Model", "building", ImportView),
      view("nonlinear", "No lineal", "Nonlinear", "one-column", ColumnView),
    ],
  },
  {
    id: "frames",
    title: { es: "Marcos", en: "Frames" },
    views: [
      view("classify", "Clasificar", "Classify", "frames", ClassifyView),
      view("frame", "Analizar", "Analyse", "frames", FrameSection),
      view("study", "Estudio", "Study", "frames", StudySection),
    ],
  },
  {
    id: "deliver",
    title: { es: "Entregar", en: "Deliver" },
    views: [
      view("review", "Revisión", "Review", "auditing", ReviewSection),
      view("report", "Memoria", "Report", "building", ReportSection),
      view("audit-sheet", "Auditoría", "Audit", "auditing", AuditView),
    ],
  },
  {
    id: "more",
    title: { es: "Más", en: "More" },
    views: [
      view("functions", "Funciones", "Functions", "one-column", FunctionsView),
      view("reliability", "Confiabilidad", "Reliability", "auditing", ReliabilityView),
      view("self-check", "Autoprueba", "Self-check", "auditing", SelfCheckView),
    ],
  },
];
