import { useEffect, useMemo, useState } from "preact/hooks";
import type { Result } from "../../functions/boundary/cells";
import { exactArguments, workExact, type ExactInputs } from "../../documents/stability/exact";

/** Each row's exact δ, or nothing while it is being worked out. An edit elsewhere in the sheet does not restart it. */
export function useExact(inputs: ExactInputs | undefined): readonly Result[] | undefined {
  const key = useMemo(() => inputs && JSON.stringify(exactArguments(inputs)), [inputs]);
  const [done, setDone] = useState<{ key: string; results: readonly Result[] }>();
  useEffect(() => {
    if (!inputs || !key) return undefined;
    const cancellation = { aborted: false };
    void workExact(inputs, cancellation).then((results) => cancellation.aborted || setDone({ key, results }));
    return () => (cancellation.aborted = true);
  }, [key]);
  return done && done.key === key ? done.results : undefined;
}
