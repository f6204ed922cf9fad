// The forms that the resistance factor (φ, FR) takes.
import type { ResistanceFactor, Yielded } from "./rules";

const BENDING = 0.9;

export function constantFactor(clause: string, compression: number, tension: number): ResistanceFactor {
  return { clause, compression, at: () => tension, formula: () => `${tension}` };
}

/** From the compression value at yield to 0.90, at a strain of 0.005 or 0.003 past yield. */
export function strainFactor(
  clause: string,
  compression: number,
  end: "0.005" | "εy + 0.003",
): ResistanceFactor {
  const tensionStrain = (εy: number): number => (end === "0.005" ? Math.max(0.005, εy) : εy + 0.003);
  const span = end === "0.005" ? "(0.005 − {εy})" : "0.003";
  return {
    clause,
    compression,
    tensionStrain,
    at: ({ εt, εy }) =>
      εt >= tensionStrain(εy)
        ? BENDING
        : compression + ((BENDING - compression) * (εt - εy)) / (tensionStrain(εy) - εy),
    formula: ({ εt, εy }) =>
      εt === Infinity || tensionStrain(εy) === εy
        ? `${BENDING}`
        : `min(${BENDING}, ${compression} + (${BENDING} − ${compression})·({εt} − {εy}) / ${span})`,
  };
}

/** ACI 318-25 21.2.2.3: no more than a line from 0.90 at `low` = 0.1·f'c·Ag to the compression value at Pb. */
export function cappedByLoad(factor: ResistanceFactor, low: number, clause: string): ResistanceFactor {
  const { compression } = factor;
  const applies = ({ Pn, Pb }: Yielded): boolean => Pn > low && Pb > low;
  const line = ({ Pn, Pb }: Yielded): number =>
    Math.max(compression, BENDING - ((BENDING - compression) * (Pn - low)) / (Pb - low));
  return {
    ...factor,
    readsBalance: true,
    clause,
    at: (state) => (applies(state) ? Math.min(factor.at(state), line(state)) : factor.at(state)),
    formula: (state) =>
      applies(state)
        ? `min(${factor.formula(state)}, max(${compression}, ${BENDING} − (${BENDING} − ${compression})·({Pn} − 0.1·{f'c}·{Ag}) / ({Pb} − 0.1·{f'c}·{Ag})))`
        : factor.formula(state),
  };
}

/** ACI 318-95 9.3.2.2: it rises to 0.90 as φPn falls to zero from `low` = 0.1·f'c·Ag, or from φPb if that is less. */
export function loadFactor(clause: string, compression: number, low: number): ResistanceFactor {
  const rises = ({ Pn, Pb }: Yielded): boolean => Pn > 0 && Pb > 0;
  const outside = ({ Pn }: Yielded): number => (Pn > 0 ? compression : BENDING);
  return {
    clause,
    compression,
    readsBalance: true,
    at(state) {
      if (!rises(state)) return outside(state);
      const start = Math.min(low, compression * state.Pb);
      return Math.max(compression, BENDING / (1 + ((BENDING - compression) * state.Pn) / start));
    },
    formula: (state) =>
      rises(state)
        ? `max(${compression}, ${BENDING} / (1 + (${BENDING} − ${compression})·{Pn} / min(0.1·{f'c}·{Ag}, ${compression}·{Pb})))`
        : `${outside(state)}`,
  };
}
