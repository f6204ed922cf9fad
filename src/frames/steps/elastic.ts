// The steps of an elastic solution: its converged state, in a form that can be checked a node or a member at a time.
import { item, sumOf } from "../../numerics/lists";
import type { Trace } from "../../trace";
import type { Combination } from "../load-cases";
import { displacementOf, forcesOf, type Point } from "../results";
import type { Solution } from "../solution";
import type { Bar } from "../solver/bar";
import { diagramsAt } from "../solver/beam-column";
import { unbalancedForces } from "../solver/equilibrium";
import { MomentCurve } from "../solver/moment-curve";
import type { State } from "../solver/structure";
import { recorder, type Note } from "./recorder";

export const STIFFNESS_METHOD = "Método de rigideces con funciones de estabilidad";

/** Below this |P·L²/EI| the closed forms lose their digits, and above the other their cosh overflows. */
const SLIGHT = 1e-3;
const TAUT = 1e4;

export function traceCombination({ name, factors }: Combination, trace: Trace): void {
  [...factors].forEach(([loadCase, factor], index) =>
    recorder(trace, `Combinación ${name}: caso ${loadCase}`)("caseFactor", `γ${index + 1}`, factor),
  );
}

export function traceConvergence({ structure, order, convergence }: Solution, trace: Trace): void {
  const note = recorder(trace, STIFFNESS_METHOD);
  note("analysisOrder", "orden", order);
  note("equationCount", "n", structure.equations.filter((equation) => equation >= 0).length);
  note("solverIterations", "it", convergence.iterations);
  note("solverUnbalance", "ε", convergence.unbalance);
}

/** The balance of a node: its load, what each member takes from it, and what is left or goes to the support. */
export function traceNode({ structure, state }: Solution, node: number, trace: Trace): void {
  const { id, held, springs } = item(structure.frame.nodes, node);
  const note = recorder(trace, `Equilibrio del nudo ${id}`);
  const { ux, uy, rotation } = displacementOf(structure, state, node);
  note("nodeDisplacement", "ux", [ux, "length"]);
  note("nodeDisplacement", "uy", [uy, "length"]);
  if (rotation !== undefined) note("nodeRotation", "θ", rotation);

  const unloaded = { ...state, loads: new Float64Array(state.u.length) };
  const shares = state.bars
    .filter(({ element: { i, j } }) => i === node || j === node)
    .map((bar) => {
      const forces = unbalancedForces({ ...unloaded, bars: [bar] }, new Float64Array(state.u.length));
      return { member: bar.element.member.id, forces: forces.slice(3 * node, 3 * node + 3) };
    });
  (["Fx", "Fy", "M"] as const).forEach((name, freedom) => {
    const dimension = name === "M" ? "moment" : "force";
    const load = item(state.loads, 3 * node + freedom);
    const values = { [name]: note("nodeLoad", name, [load, dimension] as const) };
    shares.forEach(({ member, forces }, index) => {
      const result = (values[`${name}${index + 1}`] = [item(forces, freedom), dimension] as const);
      trace({ name: "memberOnNode", symbol: `${name}${index + 1}`, result, clause: `Barra ${member}` });
    });
    const k = springs?.[freedom] ?? 0;
    if (k > 0) {
      const u = item(state.u, 3 * node + freedom);
      const symbol = item(["ux", "uy", "θ"], freedom);
      const stiffness = item(["kx", "ky", "kr"], freedom);
      note("springStiffness", stiffness, [k, name === "M" ? "moment" : "lineLoad"]);
      const force = [0 - k * u, dimension] as const;
      values[`R(${name})`] = note("springReaction", `R(${name})`, force, `−{${stiffness}}·{${symbol}}`);
    }
    const sum = Object.keys(values)
      .map((key) => `{${key}}`)
      .join(" + ");
    const total =
      load + sumOf(shares, ({ forces }) => item(forces, freedom)) - k * item(state.u, 3 * node + freedom);
    const balance = recorder(trace, `Equilibrio del nudo ${id}`, values);
    if (held[freedom]) balance("supportReaction", `R(${name})`, [0 - total, dimension], `−(${sum})`);
    else balance("nodeResidual", `Σ${name}`, [total, dimension], sum);
  });
}

function noteBar(note: Note, bar: Bar): void {
  const { L, cos, sin } = bar.element;
  note("barLength", "L", [L, "length"]);
  note("barDirection", "cosα", cos);
  note("barDirection", "senα", sin);
  note("barLoad", "w", [bar.w, "lineLoad"]);
  if (bar.wx !== 0) note("barLoad", "wx", [bar.wx, "lineLoad"]);
  note("barLoadAcross", "p", [bar.p, "lineLoad"], `{w}·{cosα}${bar.wx === 0 ? "" : " + {wx}·{senα}"}`);
}

function noteDeformation(note: Note, bar: Bar, { u }: State): void {
  const { member, i, j, releasedI, releasedJ } = bar.element;
  note("barProperty", "E", [member.E, "stress"]);
  note("barProperty", "A", [member.A, "area"]);
  note("barProperty", "I", [member.I, "inertia"]);
  if (member.GAv !== undefined) note("barProperty", "GAv", [member.GAv, "force"]);
  note("barOffset", "Δx", [item(u, 3 * j) - item(u, 3 * i), "length"], "ux(j) − ux(i)");
  note("barOffset", "Δy", [item(u, 3 * j + 1) - item(u, 3 * i + 1), "length"], "uy(j) − uy(i)");
  note("barAxial", "N", [bar.N, "force"], "−{E}·{A}/{L}·({Δx}·{cosα} + {Δy}·{senα})");
  note("chordRotation", "ψ", bar.ψ, "({Δy}·{cosα} − {Δx}·{senα}) / {L}");
  for (const [end, joint, isReleased, θ] of [
    ["i", i, releasedI, bar.κi],
    ["j", j, releasedJ, 0 - bar.κj],
  ] as const) {
    if (!isReleased) note("nodeRotation", `giro(${end})`, item(u, 3 * joint + 2));
    note("endRotation", `θ${end}`, θ, isReleased ? `el que anula M${end}` : `{giro(${end})} − {ψ}`);
  }
}

/** s, s·c and the fixed-end moment, in the form that suits the axial force. */
function stabilityFormulas(z: number): readonly (string | undefined)[] {
  if (z === 0) return ["4", "2", "−{p}·{L}²/12"];
  if (Math.abs(z) < SLIGHT) return ["4 − 2·{z}/15", "2 + {z}/30", "−{p}·{L}²/12·(1 + {z}/60)"];
  if (z < -TAUT) return [];
  if (z > 0) {
    const below = "(2 − 2·cos({u}) − {u}·sin({u}))";
    const fixedEnd = "−{p}·{L}²·(1 − {u}/2/tan({u}/2)) / {u}²";
    return [`{u}·(sin({u}) − {u}·cos({u})) / ${below}`, `{u}·({u} − sin({u})) / ${below}`, fixedEnd];
  }
  const below = "(2 − 2·cosh({u}) + {u}·sinh({u}))";
  const fixedEnd = "−{p}·{L}²·({u}/2/tanh({u}/2) − 1) / {u}²";
  return [`{u}·({u}·cosh({u}) − sinh({u})) / ${below}`, `{u}·(sinh({u}) − {u}) / ${below}`, fixedEnd];
}

/** The end moments of a piece that bends, from its end displacements. */
function noteBending(note: Note, bar: Bar, state: State): void {
  noteDeformation(note, bar, state);
  const { L, axialPoint } = bar.element;
  const { z, shearGain } = bar;
  const hasShear = bar.shearFlexibility > 0;
  const { even, odd, load } = diagramsAt(z, 1);
  const [s, sc, fixedEnd] = stabilityFormulas(z);
  const along = bar.wx === 0 ? "{w}·{senα}" : "({w}·{senα} − {wx}·{cosα})";
  const gradient = axialPoint === 1 / 2 ? "" : ` ${axialPoint < 1 / 2 ? "+" : "−"} ${along}·{L}/6`;
  note("bendingAxial", "P", [bar.P, "force"], bar.P === 0 ? undefined : `{N}${gradient}`);
  if (hasShear) note("shearGain", "β", shearGain, "1 / (1 − {P}/{GAv})");
  const gain = hasShear ? "·{β}" : "";
  note("axialParameter", "z", z, `{P}·{L}²${gain} / ({E}·{I})`);
  if (Math.abs(z) >= SLIGHT) note("axialParameter", "u", Math.sqrt(Math.abs(z)), "√(abs({z}))");
  note("stabilityFunction", hasShear ? "s0" : "s", even + odd / 2, s);
  note("stabilityFunction", hasShear ? "sc0" : "sc", odd / 2 - even, sc);
  if (hasShear) {
    const sway = odd * bar.oddShare(odd);
    note("shearedStiffness", "t", sway, "1 / (1/({s0} + {sc0}) + 2·{E}·{I}/({GAv}·{L}²))");
    note("stabilityFunction", "s", even + sway / 2, "({t} + {s0} − {sc0})/2");
    note("stabilityFunction", "sc", sway / 2 - even, "({t} − {s0} + {sc0})/2");
  }
  note("fixedEndMoment", "M0", [shearGain * bar.p * L * L * load, "moment"], fixedEnd && fixedEnd + gain);
  note("barEndMoment", "Mi", [bar.Mi, "moment"], "{M0} − {E}·{I}/{L}·({s}·{θi} + {sc}·{θj})");
  note("barEndMoment", "Mj", [bar.Mj, "moment"], "{M0} + {E}·{I}/{L}·({sc}·{θi} + {s}·{θj})");
}

/** The end moments of a rigid piece, from the forces at its end farther from the node. */
function noteStatics(note: Note, bar: Bar): void {
  const isAtI = bar.element.zone === "i";
  note("chordRotation", "ψ", bar.ψ, "el giro de su nudo");
  note("bendingAxial", "P", [bar.P, "force"]);
  note("barEndShear", "V", [bar.shearAt(isAtI ? 1 : 0), "force"], "del equilibrio con el tramo vecino");
  note(
    "barEndMoment",
    isAtI ? "Mj" : "Mi",
    [isAtI ? bar.Mj : bar.Mi, "moment"],
    "del equilibrio con el tramo vecino",
  );
  if (isAtI) note("barEndMoment", "Mi", [bar.Mi, "moment"], "{Mj} − {L}·({V} + {p}·{L}/2 − {P}·{ψ})");
  else note("barEndMoment", "Mj", [bar.Mj, "moment"], "{Mi} + {L}·({V} − {p}·{L}/2 − {P}·{ψ})");
}

/** From a bar's end displacements to its moment at ξ. */
function traceBar(bar: Bar, ξ: number, state: State, trace: Trace): Note {
  const { member, piece, pieces, s, zone } = bar.element;
  const part = pieces > 1 ? `, tramo ${piece + 1} de ${pieces}${zone ? ", rígido" : ""}` : "";
  const note = recorder(trace, `${STIFFNESS_METHOD}: barra ${member.id}${part}`);
  if (pieces > 1) note("pieceStart", "a", [s, "length"]);
  noteBar(note, bar);
  if (zone) noteStatics(note, bar);
  else noteBending(note, bar, state);
  note("barEndShear", "Vi", [bar.shearAt(0), "force"], "({Mj} − {Mi})/{L} + {p}·{L}/2 + {P}·{ψ}");
  note("barEndShear", "Vj", [bar.shearAt(1), "force"], "{Vi} − {p}·{L}");

  const curve = new MomentCurve(bar);
  note("barPosition", "ξ", ξ);
  note("barDeflection", "v", [curve.deflectionAt(ξ), "length"]);
  const formula = "{Mi}·(1 − {ξ}) + {Mj}·{ξ} + {p}·{L}²·{ξ}·(1 − {ξ})/2 − {P}·{v}";
  note("barMoment", "M", [curve.at(ξ), "moment"], formula);
  return note;
}

export function traceMember({ structure, state }: Solution, member: number, trace: Trace): void {
  const { peak, Mmax } = forcesOf(structure, state, member);
  traceBar(peak.bar, peak.ξ, state, trace)("largestMoment", "Mmax", [Mmax, "moment"], "abs({M})");
}

export function tracePoint({ state }: Solution, { bar, ξ }: Point, trace: Trace): void {
  traceBar(bar, ξ, state, trace);
}
