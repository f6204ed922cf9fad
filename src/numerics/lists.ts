// `Math.max(...list)` overflows the stack on a long list, and frames have long lists.

/** The item at a position that is known to exist. */
export function item<T>(list: ArrayLike<T>, index: number): T {
  const found = list[index];
  if (found === undefined) throw new RangeError(`No item ${index} among ${list.length}.`);
  return found;
}

export function sumOf<T>(list: readonly T[], value: (item: T, index: number) => number): number {
  return list.reduce((sum, each, index) => sum + value(each, index), 0);
}

export function meanOf<T>(list: readonly T[], value: (item: T) => number): number {
  return sumOf(list, value) / list.length;
}

export function maxOf<T>(list: readonly T[], value: (item: T) => number): number {
  return list.reduce((most, each) => Math.max(most, value(each)), -Infinity);
}

export function minOf<T>(list: readonly T[], value: (item: T) => number): number {
  return list.reduce((least, each) => Math.min(least, value(each)), Infinity);
}

/** The position of the first item with the largest value; 0 when none has one. */
export function indexOfMax<T>(list: readonly T[], value: (item: T) => number): number {
  let [best, most] = [0, -Infinity];
  list.forEach((each, index) => {
    const candidate = value(each);
    if (candidate > most) [best, most] = [index, candidate];
  });
  return best;
}

export function largestBy<T>(list: readonly T[], value: (item: T) => number): T {
  return item(list, indexOfMax(list, value));
}
