/** A user's test. It fails if it throws, rejects or gives `false`. */
export type Test<Input> = (input: Input) => unknown;

/** Runs a test, and says whether it failed. */
export async function failsOn<Input>(test: Test<Input>, input: Input): Promise<boolean> {
  try {
    return (await test(input)) === false;
  } catch {
    return true;
  }
}
