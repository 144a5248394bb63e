import { BaseSequencer, type TestSequencerConstructor, type TestSpecification } from "vitest/node";

/**
 * A long file that began last would leave a core idle. This starts the files with these names first, in this order.
 * The others stay together by project, since a worker is kept only for files of the same one.
 */
export function longestFirst(names: readonly string[]): TestSequencerConstructor {
  return class extends BaseSequencer {
    override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
      const long = names.flatMap((name) =>
        files.filter(({ moduleId }) => moduleId.endsWith(`/${name}.test.ts`)),
      );
      return [...long, ...(await super.sort(files.filter((file) => !long.includes(file))))];
    }
  };
}
