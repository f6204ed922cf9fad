// The project that every view shares: it is asked for once, in the top bar, and kept in the workbook.
import { createContext } from "preact";
import { useContext, useEffect, useRef, useState } from "preact/hooks";
import {
  EMPTY_PROJECT,
  readProject,
  saveProject,
  UNREADABLE_PROJECT,
  type Project,
} from "../documents/project/project";
import type { Workbook } from "../documents/workbook/workbook";
import { UNIT_SYSTEMS } from "../functions/boundary/units";
import type { Text } from "../functions/language";
import { asProblem, type Message } from "../functions/message";
import { COLUMN_CODES } from "../src/codes/editions";

export interface ProjectState {
  /** Its code and its units are each one that this release knows, or empty: neither has a default. */
  readonly project: Project;
  readonly update: (changes: Partial<Project>) => void;
  /** Why the project is not being kept in the workbook. */
  readonly problem: Message | undefined;
}

export const ProjectContext = createContext<ProjectState | undefined>(undefined);

export function useProject(): ProjectState {
  const state = useContext(ProjectContext);
  if (!state) throw new Error("A view was rendered outside the pane.");
  return state;
}

const among = (known: readonly { name: string }[], name: string): string =>
  known.some((one) => one.name === name) ? name : "";

/** The state behind `ProjectContext`, which is `undefined` until the workbook has been read or keeps us `waiting`. */
export function useStoredProject(workbook: Workbook, waiting: boolean): ProjectState | undefined {
  const [project, setProject] = useState<Project>();
  const [problem, setProblem] = useState<Message>();
  // Each save reads the record first, so they go one at a time.
  const saving = useRef(Promise.resolve());
  const unsaved = useRef<Partial<Project>>({});
  const report = (error: unknown): void => setProblem(asProblem(error));
  useEffect(() => {
    void readProject(workbook)
      .then((stored) => {
        if (!stored) return setProblem({ text: UNREADABLE_PROJECT });
        const [code, units] = [among(COLUMN_CODES, stored.code), among(UNIT_SYSTEMS, stored.units)];
        setProject({ ...stored, code, units, ...unsaved.current });
      })
      .catch(report)
      .finally(() => setProject((now) => now ?? EMPTY_PROJECT));
  }, [workbook]);
  useEffect(() => {
    if (waiting) setProject((now) => now ?? EMPTY_PROJECT);
  }, [waiting]);
  const save = async (): Promise<void> => {
    const changes = unsaved.current;
    if (Object.keys(changes).length === 0) return;
    await saveProject(workbook, changes);
    if (unsaved.current === changes) unsaved.current = {};
    setProblem(undefined);
  };
  const update = (changes: Partial<Project>): void => {
    setProject((now) => now && { ...now, ...changes });
    unsaved.current = { ...unsaved.current, ...changes };
    saving.current = saving.current.then(save).catch(report);
  };
  return project && { project, update, problem };
}

/** For the views that take reinforced concrete alone. */
export const ONLY_TUBES: Text = {
  es: "{code} es para tubos rellenos: revíselos en Tabla, con SECCION_TUBO, o elija arriba una norma de concreto reforzado.",
  en: "{code} is for filled tubes: check them in Table, with SECCION_TUBO, or choose a code of reinforced concrete above.",
};
