// How a view sends the user to another.
import { createContext } from "preact";
import { useContext } from "preact/hooks";

/** Each view of the pane. */
export type Place =
  | "home"
  | "one-column"
  | "table"
  | "model"
  | "nonlinear"
  | "classify"
  | "frame"
  | "study"
  | "review"
  | "report"
  | "audit-sheet"
  | "functions"
  | "reliability"
  | "self-check";

export interface Navigation {
  readonly go: (place: Place) => void;
  /** Opens the drawer that explains the selected cell. */
  readonly explain: () => void;
  /** Opens the project's form in the top bar. */
  readonly editProject: () => void;
}

export const NavigationContext = createContext<Navigation | undefined>(undefined);

export function useNavigation(): Navigation {
  const navigation = useContext(NavigationContext);
  if (!navigation) throw new Error("A view was rendered outside the pane.");
  return navigation;
}
