import type { JSX } from "preact";
import type { Drawing } from "../../documents/drawing/section-drawing";
import { pathOf } from "../../documents/drawing/svg";
import "./section-shape.css";

/** A section's drawing in the colours of the theme, for use inside an `svg`. */
export function SectionShape({ drawing }: { readonly drawing: Drawing }): JSX.Element {
  return (
    <g class="section-shape">
      {drawing.figures.map((figure) => (
        <path key={figure.role} class={figure.role} d={pathOf(figure)} />
      ))}
    </g>
  );
}
