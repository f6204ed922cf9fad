import type { JSX } from "preact";
import type { Text } from "../functions/language";

/** One tab of the pane. It stays mounted once opened, so it follows the sheet only while `shown`. */
export interface View {
  readonly id: string;
  readonly title: Text;
  readonly Component: (props: { readonly shown: boolean }) => JSX.Element;
}
