// First, so that a view's own rules come after these.
import "./styles.css";
import { render, type JSX } from "preact";
import { Notice } from "./controls/Notice";
import { HostContext, usePane, type Host } from "./pane";
import { ProjectContext, useStoredProject } from "./project";
import { Shell } from "./shell/Shell";
import { TOKENS } from "./shell/tokens";

export { openExplain } from "./shell/explain-requests";

const WAITING = {
  es: "Esperando a Excel. Si está editando una celda, pulse Entrar o Esc en la hoja; el panel seguirá solo.",
  en: "Waiting for Excel. If you are editing a cell, press Enter or Esc in the sheet; the pane will go on by itself.",
};

function App(): JSX.Element | null {
  const { theme, language, workbook, shortcomings = [], waiting = false } = usePane();
  const project = useStoredProject(workbook, waiting);
  if (!project) return null;
  return (
    <div class="esb" data-theme={theme} lang={language} style={TOKENS[theme]}>
      {shortcomings.map((message) => (
        <Notice key={message.text.en} message={message} />
      ))}
      <ProjectContext.Provider value={project}>
        <Shell />
      </ProjectContext.Provider>
      <div class="waiting" aria-live="polite">
        {waiting && <Notice message={{ text: WAITING }} />}
      </div>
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
