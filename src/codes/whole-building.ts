// NBR 6118 15.5.3: γz belongs to the whole building. With each storey's total load P and shear V, its ΔM/M1 is ΣP·Δ/ΣV·h.
import { maxOf, sumOf } from "../numerics/lists";

/** γz holds from this many storeys. */
export const LEAST_STOREYS = 4;

export interface StoreyMoments {
  readonly P: number;
  /** P·Δ and V·h. */
  readonly added: number;
  readonly overturning: number;
}

/** The storeys that share one index. */
export interface StoreyGroup {
  readonly count: number;
  readonly added: number;
  readonly overturning: number;
  /** They are not a whole building, so the sums are those of the worst storey, whose index no building of them passes. */
  readonly isBound: boolean;
}

/** A new load starts wherever P stops running the way that it first does. */
function runsOf(storeys: readonly StoreyMoments[]): StoreyMoments[][] {
  const way = Math.sign((storeys[1]?.P ?? 0) - (storeys[0]?.P ?? 0));
  const runs: StoreyMoments[][] = [];
  let last = NaN;
  for (const storey of storeys) {
    if ((storey.P - last) * way > 0) runs.at(-1)?.push(storey);
    else runs.push([storey]);
    last = storey.P;
  }
  return runs;
}

/** Each storey's group. The list may hold one building under several loads, one after another. */
export function storeyGroups(storeys: readonly StoreyMoments[]): StoreyGroup[] {
  const runs = runsOf(storeys);
  const count = runs[0]?.length ?? 0;
  if (count >= LEAST_STOREYS && runs.every(({ length }) => length === count)) {
    return runs.flatMap((run) => {
      const [added, overturning] = [sumOf(run, (one) => one.added), sumOf(run, (one) => one.overturning)];
      return run.map(() => ({ count, added, overturning, isBound: false }));
    });
  }
  const indexOf = ({ added, overturning }: StoreyMoments): number => added / overturning;
  const largest = maxOf(storeys, indexOf);
  const worst = storeys.find((storey) => indexOf(storey) === largest);
  return worst ? storeys.map(() => ({ ...worst, count: storeys.length, isBound: true })) : [];
}
