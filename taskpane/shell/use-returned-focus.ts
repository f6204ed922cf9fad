import { useEffect, useState } from "preact/hooks";

/** When the component closes with the focus inside it, the focus goes back to where it was on opening. */
export function useReturnedFocus(): void {
  const [opener] = useState(() => document.activeElement);
  useEffect(
    () => () =>
      // Once the component has left the page, which drops the focus that it held.
      queueMicrotask(() => {
        if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
      }),
    [],
  );
}
