// Headers that are almost a key. Ignoring one would drop a load or a moment without a word.
import type { Parameters } from "../boundary/parameter";
import { namesOf } from "./headers";
import { INCREMENT, nameOf, readingsOf } from "../boundary/names";

/** Below this, one changed letter makes another symbol (Es, Ec) and not a slip. */
const MIN_WORD = 5;

/** One letter added, dropped or changed. */
function isOneEditFrom(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (long.length - short.length > 1) return false;
  let same = 0;
  while (same < short.length && short[same] === long[same]) same++;
  return long.slice(same + 1) === short.slice(short.length === long.length ? same + 1 : same);
}

const sorted = (name: string): string => [...name].sort().join("");
const undoubled = (name: string): string => name.replace(/([a-z])\1+/g, "$1");

function isSlip(typed: string, name: string): boolean {
  if (name.length >= MIN_WORD && isOneEditFrom(typed, name)) return true;
  if (name.length >= 3 && typed.length === name.length && sorted(typed) === sorted(name)) return true;
  return name.length >= 2 && typed.length === name.length + 1 && undoubled(typed) === name;
}

/** The names that a header's first words make: `w` for `w muerta`, `m1s` for `M1 s sismo`. */
export function beginnings(header: string): string[] {
  const ends = [...header.matchAll(/[\s_,:/*([-]+/g)].map(({ index }) => index);
  return ends.map((end) => nameOf(header.slice(0, end)));
}

/** The key among `absent` that a header which fits none may have been meant for. A leading # opts out. */
export function nearKey(typed: string, columns: Parameters, absent: ReadonlySet<string>): string | undefined {
  const readings = readingsOf(typed);
  const header = typed.trim();
  if (readings.length === 0 || header.startsWith("#")) return undefined;
  const isTyped = (other: string): boolean => readings.some(({ name }) => name === nameOf(other));
  const mistaken = [...absent].find((key) => columns[key]?.lookalikes?.some(isTyped));
  if (mistaken !== undefined) return mistaken;

  const starts = beginnings(header);
  for (const [name, meanings] of namesOf(columns)) {
    const meaning = meanings.find(({ key }) => absent.has(key) && !columns[key]?.isExact);
    if (!meaning) continue;
    // An alias is often a common word, with which other headers begin: "carga", "carga viva".
    if (!meaning.isAlias && starts.includes(name)) return meaning.key;
    if (readings.some((reading) => isSlip(reading.name.replace(INCREMENT, "delta"), name)))
      return meaning.key;
  }
  return undefined;
}
