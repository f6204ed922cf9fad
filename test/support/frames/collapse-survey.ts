// How far the collapse loads of random frames are from their references. A third have no Py, and a third are braced.
import { structureOf } from "../../../src/frames/analysis";
import { collapse } from "../../../src/frames/collapse/collapse";
import { Effort } from "../../../src/frames/effort";
import { NoAnswer } from "../../../src/no-answer";
import { finish } from "../../../src/numerics/work";
import { fineMeshLoad } from "./fine-mesh";
import { limitLoad } from "./limit-analysis";
import { bracedFrame, leaningNodes, randomFrame, subdivide } from "./random-frames";
import { relaxedLoad } from "./relaxation";

function run(frame, order) {
  try {
    return finish(collapse(structureOf(frame, new Effort()), { order, rising: "all" }));
  } catch (error) {
    if (error instanceof NoAnswer)
      return { factor: error.reason === "neverCollapses" ? Infinity : NaN, sections: [] };
    throw error;
  }
}

const gap = (value, reference) => (value === reference ? 0 : Math.abs(value / reference - 1));

/**
 * Relative gaps, which are NaN for a refusal. `kinks` marks a brace that has kinked in compression, and `hangs` a fine
 * mesh that tension carries past the first-order limit, which the product does not count on. A result over 3 % above
 * the fine mesh is also compared with dynamic relaxation, as `relaxed`.
 */
export function surveyCollapse(from, to) {
  return Array.from({ length: to - from + 1 }, (_, n) => {
    const seed = from + n;
    const options = { most: 2, axial: seed % 3 === 1, ties: seed % 7 === 0 };
    const frame = seed % 3 === 0 ? bracedFrame(seed, { most: 2 }) : randomFrame(seed, options);
    const [limit, { factor, history }] = [limitLoad(frame), run(frame, 2)];
    // Only the braces have less than 40 of Mp. Those that carry moment at their ends kink before they reach Py.
    const isStrut = ({ member, N, x, y }) =>
      member.Mp < 40 &&
      N > 0 &&
      !leaningNodes(frame).some((node) => Math.hypot(node.x - x, node.y - y) < 1e-6);
    const kinks = history?.hinges.some(({ place }) => isStrut(place)) ?? false;
    const fine = fineMeshLoad(frame, Math.min(limit, 20) / 40, 24, kinks);
    return {
      seed,
      limit: gap(run(frame, 1).factor, limit),
      mesh: gap(factor, fine),
      relaxed: factor > 1.03 * fine ? gap(factor, relaxedLoad(frame, limit / 200)) : undefined,
      cut: gap(run(subdivide(frame, seed), 2).factor, factor),
      kinks,
      hangs: fine > 1.01 * limit,
      excess: factor / fine - 1,
    };
  });
}

export function summaryOf(survey) {
  const line = (name, gaps) => {
    const sorted = gaps.filter((each) => !Number.isNaN(each)).sort((a, b) => a - b);
    const at = (share) => `${(100 * sorted[Math.round(share * (sorted.length - 1))]).toFixed(3)} %`;
    return `${name}: ${gaps.length} frames, ${gaps.length - sorted.length} refused; median ${at(0.5)}, 95 % ${at(0.95)}, worst ${at(1)}`;
  };
  const of = (key, list = survey) => list.map((each) => each[key]);
  return [
    line("limit analysis", of("limit")),
    line("fine mesh", of("mesh", survey.filter(({ kinks, hangs }) => !kinks && !hangs))), // prettier-ignore
    line("fine mesh, where a strut kinks", of("mesh", survey.filter(({ kinks }) => kinks))), // prettier-ignore
    line("fine mesh, where it hangs", of("mesh", survey.filter(({ hangs }) => hangs))), // prettier-ignore
    line("dynamic relaxation", of("relaxed").filter((each) => each !== undefined)), // prettier-ignore
    line("subdivided", of("cut")),
  ].join("\n");
}
