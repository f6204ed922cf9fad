// How each host is reported to behave. The numbers are those of reports in the OfficeDev/office-js tracker.
const DESKTOP = {
  /** What an empty cell of a range argument arrives as (4702, 5262). */
  blank: 0,
  /** The most bytes in a request, a reply or a batch of results. */
  maxBytes: Infinity,
  /** The most cells that one call's arguments may hold. */
  maxInputCells: Infinity,
  /** One error in a returned array makes the whole spill that error (2174). */
  errorSpoilsSpill: false,
  /** A download or `print()` from the pane does something (3385, 2700). */
  delivers: true,
};

export const PROFILES = {
  windows: { ...DESKTOP, platform: "PC" },
  // The spoiled spill is reported of some builds and of no one host. It is here so that one profile has it.
  mac: { ...DESKTOP, platform: "Mac", errorSpoilsSpill: true, delivers: false },
  // 2222, 2786 and 4654 for the bytes; 4613 for the cells, whose number is unconfirmed.
  web: { ...DESKTOP, platform: "OfficeOnline", blank: null, maxBytes: 5_000_000, maxInputCells: 10_000 },
};

export const HOSTS = Object.keys(PROFILES);

/** Where a test names no profile: a host of no known platform, with none of the quirks. */
export const IDEAL = { ...DESKTOP, platform: "Universal", blank: null };

const ERRORS_OUT = ["#VALUE!", "#N/A", "#DIV/0!", "#NUM!", "#NULL!"];

const isRange = (arg) => Array.isArray(arg) && !Array.isArray(arg[0]?.[0]);
const isError = (cell) => typeof cell === "object" && cell !== null;

/** The arguments as a function receives them, where `null` in a range is an empty cell. In a repeating one it is 0 on every host (1951). */
export function asReceived(args, { blank }) {
  const filled = (range, value) => range?.map((row) => row.map((cell) => cell ?? value)) ?? null;
  return args.map((arg) => {
    if (!Array.isArray(arg)) return arg;
    return isRange(arg) && !arg.includes(null) ? filled(arg, blank) : arg.map((range) => filled(range, 0));
  });
}

/** Such a call is never made, and its cell shows `#CALC!`. */
export function isTooLarge(args, { maxInputCells }) {
  return args.filter(Array.isArray).flat(3).length > maxInputCells;
}

/** What the cells show of a returned array. An error that may not go out shows as a bare `#VALUE!`. */
export function asShown(rows, { errorSpoilsSpill }) {
  const shown = rows.map((row) =>
    row.map((cell) => (isError(cell) && !ERRORS_OUT.includes(cell.code) ? { code: "#VALUE!" } : cell)),
  );
  const spoiler = errorSpoilsSpill && shown.flat().find(isError);
  return spoiler ? [[spoiler]] : shown;
}
