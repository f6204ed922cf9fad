// First, so that a view's own rules come after these.
import "./styles.css";
import { render, type JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { ChartsView } from "./charts/ChartsView";
import { ClassifyView } from "./stability/ClassifyView";
import { useFrames } from "./stability/use-frames";
import { AUDIT_VIEWS } from "./audit";
import { COLUMN_VIEWS } from "./nonlinear";
import { COLUMNS_VIEWS } from "./codes";
import { FRAME_VIEWS } from "./frames";
import { IMPORT_VIEWS } from "./building";
import { RELIABILITY_VIEWS } from "./reliability";
import { Tabs } from "./controls/Tabs";
import { ExamplesView } from "./examples/ExamplesView";
import { FunctionsView } from "./library/FunctionsView";
import { HostContext, usePane, type Host } from "./pane";
import { NavigationContext, type Navigation, type Place } from "./navigation";
import { ProjectContext, useStoredProject } from "./project";

const VIEWS = [
  ...COLUMNS_VIEWS,
  ...COLUMN_VIEWS,
  ...FRAME_VIEWS,
  ...RELIABILITY_VIEWS,
  ...IMPORT_VIEWS,
  ...AUDIT_VIEWS,
];

function App(): JSX.Element | null {
  const { t, theme, language, workbook } = usePane();
  const project = useStoredProject(workbook);
  const [current, setCurrent] = useState("classify");
  const opened = useRef(new Set<string>()).current.add(current);
  const frames = useFrames();
  // Views stay mounted, so that they keep what the user entered. Charts follow the sheet only while shown.
  const views = [
    {
      id: "classify",
      title: t({ es: "Clasificar", en: "Classify" }),
      view: <ClassifyView frames={frames} />,
    },
    ...VIEWS.map(({ id, title, Component }) => ({
      id,
      title: t(title),
      view: opened.has(id) && <Component shown={id === current} />,
    })),
    {
      id: "charts",
      title: t({ es: "Gráficas", en: "Charts" }),
      view: current === "charts" && <ChartsView frames={frames} />,
    },
    { id: "functions", title: t({ es: "Funciones", en: "Functions" }), view: <FunctionsView /> },
    { id: "examples", title: t({ es: "Ejemplos", en: "Examples" }), view: <ExamplesView /> },
  ];
  const tabs: Partial<Record<Place, string>> = {
    table: "columns",
    model: "import",
    nonlinear: "column",
    review: "audit",
    report: "audit",
    "audit-sheet": "audit",
    study: "frame",
  };
  const navigation: Navigation = {
    go: (place) => setCurrent(tabs[place] ?? place),
    explain: () => setCurrent("explain"),
    editProject: () => undefined,
  };
  if (!project) return null;
  return (
    <ProjectContext.Provider value={project}>
      <NavigationContext.Provider value={navigation}>
        <div class="esb" data-theme={theme} lang={language}>
          <Tabs tabs={views} current={current} onChange={setCurrent} />
          {views.map(({ id, view }) => (
            <div
              key={id}
              role="tabpanel"
              id={`esb-view-${id}`}
              aria-labelledby={`esb-tab-${id}`}
              hidden={id !== current}
            >
              {view}
            </div>
          ))}
        </div>
      </NavigationContext.Provider>
    </ProjectContext.Provider>
  );
}

/** Shows the pane in an element. Call it again when the language or the theme changes. */
export function showPane(host: Host, element: Element): void {
  render(
    <HostContext.Provider value={host}>
      <App />
    </HostContext.Provider>,
    element,
  );
}
