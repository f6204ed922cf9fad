/** Takes from a page or a script's context the built-ins that came after Safari 15.0. It is run as text. */
export function removeLaterBuiltIns() {
  const copying = ["at", "findLast", "findLastIndex", "toSorted", "toReversed", "toSpliced", "with"];
  for (const [owner, names] of [
    [Array.prototype, copying],
    [Object.getPrototypeOf(Uint8Array.prototype), copying],
    [String.prototype, ["at", "isWellFormed", "toWellFormed"]],
    [Object, ["hasOwn", "groupBy"]],
    [Promise, ["withResolvers", "try"]],
    [globalThis.AbortSignal?.prototype ?? {}, ["reason", "throwIfAborted"]],
    [globalThis, ["structuredClone", "OffscreenCanvas", "CompressionStream", "DecompressionStream"]],
  ])
    for (const name of names) delete owner[name];
}
