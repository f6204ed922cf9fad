// Lets the self-check see a call's arguments as Excel hands them over, before anything mends them.
type Listener = (name: string, args: readonly unknown[]) => void;

const listeners = new Set<Listener>();

export function watchCalls(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function announceCall(name: string, args: readonly unknown[]): void {
  for (const listener of listeners) listener(name, args);
}
