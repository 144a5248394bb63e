// Runs a random program. Two judges see where each argument lands: predicates that share nothing with
// the library, and the compiler, through `GivenArgs`.

import { transformSync } from "esbuild";
import { outputOf } from "../../../scripts/shared/process.js";
import { type Compiler, compile, compileIn } from "../compile/compilers.js";
import { inProject } from "../project.js";
import type { Program } from "./random-calls.js";

/** Where one argument went, and what the predicates say of it. */
export interface Landing {
  readonly index: number;
  readonly slot: string;
  /** Whether it has the type of the form that took it. */
  readonly hasType: boolean;
  /** The slots with a form whose type it has. */
  readonly fitting: string[];
}

/** A call gives an `error`, or else has `landings`. */
export interface Outcome {
  readonly error?: string;
  /** With an error, the index of the first argument that did not land. */
  readonly stoppedAt?: number;
  readonly landings?: Landing[];
  /** Whether a lone array was the argument tuple. */
  readonly isUnpacked?: boolean;
}

/** For each call, what happened on each of its values, or `undefined` if it does not compile. */
export type Outcomes = (Outcome[] | undefined)[];

export type Judge = (landing: Landing) => boolean;

/** `build` is a directory that holds another build of the package. */
export function outcomesOf(
  { source, calls }: Program,
  compiler: Compiler,
  build?: string,
): Promise<Outcomes> {
  const files = { "main.ts": source, "main.js": transformSync(source, { loader: "ts" }).code };
  async function compileAndRun(directory: string): Promise<Outcomes> {
    const { errors } = await compileIn(directory, compiler, ["main.ts"], {});
    const rejected = new Set(errors.map((error) => Number(/\((\d+),/.exec(error)?.[1])));
    const results = JSON.parse(await outputOf(process.execPath, ["main.js"], directory));
    return calls.map(({ lines }) =>
      lines.some((line) => rejected.has(line)) ? undefined : results[lines[1]],
    );
  }
  return inProject(files, compileAndRun, build);
}

/**
 * For each call that compiles, whether an argument is in a slot of its type, and one that the types of `build`
 * expect. The other calls have no landing to judge, so the compiler is not asked about them.
 */
export async function judgesOf(
  { oracle, calls }: Program,
  outcomes: Outcomes,
  compiler: Compiler,
  build?: string,
): Promise<Judge[]> {
  const questions = oracle.split("\n");
  for (const [index, { lines }] of calls.entries())
    if (!outcomes[index]) questions[lines[1] - 1] = "";
  const options = { noErrorTruncation: true };
  const { errors } = await compile(compiler, { "main.ts": questions.join("\n") }, options, build);
  const answers = new Map(
    errors.flatMap((error): [number, string[]][] => {
      const [, line, slots] = /\((\d+),.*\{ slots: \[(.*)\]; \}/.exec(error) ?? [];
      return line ? [[Number(line), slots.split(", ")]] : [];
    }),
  );
  return calls.map(
    ({ lines: [, line] }) =>
      ({ index, slot, hasType }) =>
        hasType && answers.get(line)?.[index]?.includes(slot) === true,
  );
}

export function describeOutcome({ error, landings = [] }: Outcome): string {
  const slots = landings.map(({ slot, hasType }) => (hasType ? slot : `${slot} (wrong type)`));
  return error === undefined ? `lands in [${slots.join(", ")}]` : `throws ${error}`;
}
