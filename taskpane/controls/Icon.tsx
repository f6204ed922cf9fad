import building from "@fluentui/svg-icons/icons/building_20_regular.svg";
import classify from "@fluentui/svg-icons/icons/data_scatter_20_regular.svg";
import close from "@fluentui/svg-icons/icons/dismiss_20_regular.svg";
import column from "@fluentui/svg-icons/icons/rectangle_portrait_20_regular.svg";
import expand from "@fluentui/svg-icons/icons/chevron_down_16_regular.svg";
import explain from "@fluentui/svg-icons/icons/math_formula_20_regular.svg";
import frame from "@fluentui/svg-icons/icons/grid_20_regular.svg";
import help from "@fluentui/svg-icons/icons/question_circle_20_regular.svg";
import next from "@fluentui/svg-icons/icons/chevron_right_16_regular.svg";
import project from "@fluentui/svg-icons/icons/folder_20_regular.svg";
import type { JSX } from "preact";

const ICONS = { building, classify, close, column, expand, explain, frame, help, next, project };

export type IconName = keyof typeof ICONS;

/** One of Fluent's icons. It is decoration: its control carries the name. */
export function Icon({ name }: { readonly name: IconName }): JSX.Element {
  return <span class="icon" aria-hidden="true" dangerouslySetInnerHTML={{ __html: ICONS[name] }} />;
}
