// The frames of the functions' examples.
import type { Grid, Literal } from "../../boundary/cells";

type Tables = readonly [nudos: Grid<Literal>, barras: Grid<Literal>, cargas: Grid<Literal>];

/** The second benchmark of the AISC 360 Commentary, in kip and inches: a cantilever under 1 kip and P = 100. */
export const CANTILEVER: Tables = [
  [["nudo", "x", "y", "apoyo"], [1, 0, 0, "empotrado"], [2, 0, 336, "libre"]], // prettier-ignore
  [["barra", "i", "j", "E", "A", "I"], [1, 1, 2, 29000, 14.1, 484]], // prettier-ignore
  [["nudo", "Fx", "Fy"], [2, 1, -100]], // prettier-ignore
];

/** A fixed portal 4 high and 6 wide, whose sway mechanism forms at 4·Mp/(H·h) = 2. */
export const PORTAL: Tables = [
  [["nudo", "x", "y", "apoyo"], [1, 0, 0, "empotrado"], [2, 6, 0, "empotrado"], [3, 0, 4, "libre"], [4, 6, 4, "libre"]], // prettier-ignore
  [["barra", "i", "j", "E", "A", "I", "Mp"], [1, 1, 3, 2e8, 1, 1e-4, 100], [2, 2, 4, 2e8, 1, 1e-4, 100], [3, 3, 4, 2e8, 1, 1.5e-4, 200]], // prettier-ignore
  [["nudo", "Fx", "Fy"], [3, 50, -500], [4, 0, -500]], // prettier-ignore
];
