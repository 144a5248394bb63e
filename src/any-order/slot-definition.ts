import type { Recognizer } from "./matchers/recognizer.js";

/** What happens when no argument fills a slot. */
export type Presence = "optional" | "defaulted" | "required";

/** One form in which a slot may be given. */
export interface Form extends Recognizer {
  readonly convert: ((value: never) => unknown) | undefined;
}

/** A slot as the parser sees it. `types` exists only for the compiler. */
export interface SlotDefinition<
  Input = unknown,
  Output = unknown,
  Need extends Presence = Presence,
  Traits = unknown,
> {
  readonly forms: readonly Form[];
  readonly presence: Need;
  /** What an empty slot gives, unless there is `make`. */
  readonly fallback?: unknown;
  readonly make?: (() => unknown) | undefined;
  /** Set by `many`. */
  readonly most?: number | undefined;
  readonly isOtherwise?: boolean | undefined;
  readonly types?: { readonly input: Input; readonly output: Output; readonly traits: Traits };
}

/** A slot, whatever it takes and gives. */
export interface AnySlot {
  readonly "~slot": SlotDefinition;
}

export type TypesOf<Given> = Given extends {
  readonly "~slot": SlotDefinition<infer Input, infer Output, infer Need, infer Traits>;
}
  ? { input: Input; output: Output; presence: Need; traits: Traits }
  : never;

/** What a slot gives once it is filled. */
export type Filling<Output, Traits> = "many" extends keyof Traits ? Output[] : Output;
