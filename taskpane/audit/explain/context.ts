import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import { asProblem, type Problem } from "../../../functions/message";
import type { Area } from "../../../functions/boundary/address";
import type { Explainer } from "../../../documents/audit/explainer";

export interface Explaining {
  readonly explainer: Explainer;
  /** The sheet of the explained cell. */
  readonly home: string;
  /** Selects a source, and keeps the explanation where it is. */
  readonly visit: (area: Area) => void;
}

export const ExplainingContext = createContext<Explaining | undefined>(undefined);

export function useExplaining(): Explaining {
  const explaining = useContext(ExplainingContext);
  if (!explaining) throw new Error("An explanation was rendered outside its view.");
  return explaining;
}

/** The answer to the latest question. When the workbook changes, the earlier answer stays until the next comes. */
export function useAnswer<T>(
  key: string,
  ask: (explainer: Explainer) => Promise<T>,
): T | Problem | undefined {
  const { explainer } = useExplaining();
  const [answer, setAnswer] = useState<{ key: string; value: T | Problem }>();
  useEffect(() => {
    let wanted = true;
    void ask(explainer)
      .catch(asProblem)
      .then((value) => wanted && setAnswer({ key, value }));
    return () => (wanted = false);
  }, [explainer, key]);
  return answer?.key === key ? answer.value : undefined;
}
