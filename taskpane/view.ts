import type { JSX } from "preact";
import type { Text } from "../functions/language";
import type { Place } from "./navigation";

/** A guide of the manual, which is built as `help/<language>/<page>.html` beside the pane. */
export type HelpPage = "one-column" | "building" | "frames" | "auditing";

/** One view of a tab. It stays mounted once opened, so it follows the sheet only while `shown`. */
export interface View {
  readonly id: Place;
  readonly title: Text;
  readonly help: HelpPage;
  readonly Component: (props: { readonly shown: boolean }) => JSX.Element;
}
