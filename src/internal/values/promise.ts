/**
 * Whether a user's function answered with a promise, where an answer was needed at once. The caller
 * will throw and not await it, so its rejection is silenced: unhandled, it would end the process.
 */
export function discardIfPromise(answer: unknown): boolean {
  const promise = answer as Partial<Promise<unknown>> | null | undefined;
  if (typeof promise?.then !== "function") return false;
  promise.then(undefined, () => {});
  return true;
}
