// First, so that a view's own rules come after these.
import "./styles.css";
import { render, type JSX } from "preact";
import { HostContext, usePane, type Host } from "./pane";
import { ProjectContext, useStoredProject } from "./project";
import { Shell } from "./shell/Shell";
import { TOKENS } from "./shell/tokens";

export { openExplain } from "./shell/explain-requests";

function App(): JSX.Element | null {
  const { theme, language, workbook } = usePane();
  const project = useStoredProject(workbook);
  if (!project) return null;
  return (
    <div class="esb" data-theme={theme} lang={language} style={TOKENS[theme]}>
      <ProjectContext.Provider value={project}>
        <Shell />
      </ProjectContext.Provider>
    </div>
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
