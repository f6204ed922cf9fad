// What each load combination is made of.

/** A factor for each case. */
export type Terms = ReadonlyMap<string, number>;

/** The linear combinations. An envelope or an SRSS has no terms to separate. */
export type Combinations = ReadonlyMap<string, Terms>;

/** Opens nested combinations, down to the cases and to those that `keep` names. */
export function expander(combinations: Combinations, keep: ReadonlySet<string>): (name: string) => Terms {
  const expanded = new Map<string, Terms>();
  return function expand(name: string): Terms {
    const known = expanded.get(name);
    if (known) return known;
    // Until it is done it stands for itself, which ends a circular definition.
    const itself = new Map([[name, 1]]);
    expanded.set(name, itself);
    const terms = new Map<string, number>();
    for (const [part, factor] of keep.has(name) ? [] : (combinations.get(name) ?? [])) {
      for (const [load, share] of expand(part)) terms.set(load, (terms.get(load) ?? 0) + factor * share);
    }
    if (terms.size > 0) expanded.set(name, terms);
    return terms.size > 0 ? terms : itself;
  };
}
