// The nonlinear analysis that a code's check asks for: several loadings on one column, in both planes at once.
import type { Analysed, MemberAnalysis } from "../../codes/column/analysis";
import { attempt, NoAnswer } from "../../no-answer";
import { loadedSections, LoadPath, ROUGH } from "./member";

function extremesOf({ shape, λ }: LoadPath): Analysed {
  const stations = shape.stations();
  const extremes = ([0, 1] as const).map((plane) => {
    const moments = stations.map((station) => station.moments[plane] / λ);
    return [Math.min(...moments), Math.max(...moments)] as const;
  });
  return { extremes };
}

export const analyseMember: MemberAnalysis = (section, laws, N, loadings, clause) => {
  const falls = new NoAnswer("fallsInAnalysis", { N: [N, "force"] }, clause);
  const models = attempt(() => loadedSections(section, laws, N));
  if (models instanceof NoAnswer) throw models.reason === "crushed" ? falls : models;

  const paths = loadings.map(([x, y]) =>
    models.map((model) => {
      const ends = { A: [x.ends[0], y.ends[0]], B: [x.ends[1], y.ends[1]] } as const;
      const path = LoadPath.of({ ...model, lengths: [x.length, y.length] }, { ...ends, bow: [0, 0] });
      path?.raise(1);
      if (!path || !(path.λ > 0)) throw falls;
      return path;
    }),
  );
  const analysed = paths.map((placements): Analysed => {
    const all = placements.map(extremesOf);
    const extremes = [0, 1].map((plane) => {
      const moments = all.flatMap((one) => one.extremes[plane] ?? []);
      return [Math.min(...moments), Math.max(...moments)] as const;
    });
    return { extremes };
  });

  let λ = Math.min(...paths.flat().map((path) => (path.λ < 1 ? path.λ : Infinity)));
  for (const path of λ < 1 ? [] : paths.flat()) {
    if (path.raise(λ, ROUGH)) continue;
    path.refine();
    λ = Math.min(λ, path.λ);
  }
  return { λ, analysed };
};
