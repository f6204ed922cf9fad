import type { JSX } from "preact";
import { usePane } from "../pane";
import { arrow, turning } from "./Loads";
import { WIDTH } from "./projection";
import { TEXTS } from "./texts";

/** The sign convention: the axes, and a member with positive N, V and M. */
export function Signs(): JSX.Element {
  const { t } = usePane();
  const ends = [
    arrow({ x: 160, y: 30 }, 22, 0) + arrow({ x: 262, y: 30 }, -22, 0),
    arrow({ x: 166, y: 12 }, 0, -16) + arrow({ x: 256, y: 48 }, 0, 16),
    turning({ x: 122, y: 30 }, 9, -1) + turning({ x: 300, y: 30 }, 9, 1),
  ];
  return (
    <figure>
      <svg class="frame-drawing" viewBox={`0 0 ${WIDTH} 62`} role="img" aria-label={t(TEXTS.signsTitle)}>
        <path
          class="forces"
          d={
            arrow({ x: 62, y: 48 }, 44, 0) + arrow({ x: 18, y: 8 }, 0, -40) + turning({ x: 44, y: 26 }, 9, 1)
          }
        />
        <path class="members" d="M166 30H256" />
        <path class="second" d="M166 30Q211 52 256 30" />
        <path class="forces" d={ends.join("")} />
        <text x="65" y="51">
          x
        </text>
        <text x="6" y="14">
          y
        </text>
        <text x="56" y="20">
          {t(TEXTS.rotation)}
        </text>
        <text x="164" y="44">
          i
        </text>
        <text x="254" y="24">
          j
        </text>
        <text x="144" y="24">
          N
        </text>
        <text x="170" y="17">
          V
        </text>
        <text x="118" y="15">
          M
        </text>
      </svg>
      <figcaption class="muted">{t(TEXTS.signs)}</figcaption>
    </figure>
  );
}
