// The package as a new user gets it: built from a clean copy of the sources, outside the checkout.

import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readFiles, root, writeFiles } from "../../scripts/shared/files.js";
import { outputOf } from "../../scripts/shared/process.js";
import { ALL_COMPILERS, compileIn } from "../support/compile/compilers.js";
import { linksIn } from "../support/docs/examples.js";
import { removeNoCheck } from "../support/no-check.js";
import { IS_WHOLE_MATRIX } from "../support/packages.js";

const work = mkdtempSync(join(tmpdir(), "anyorder-"));
const matrix = join(root, "test/matrix");
const repository = join(work, "repository");
const tarball = join(
  work,
  `anyorder-${JSON.parse(readFileSync(join(root, "package.json"), "utf8")).version}.tgz`,
);

/** Standard output alone. */
const npmInRepository = async (...args: string[]) =>
  (await promisify(execFile)("npm", args, { cwd: repository })).stdout;

let packed: string;

beforeAll(async () => {
  const paths = await outputOf(
    "git",
    ["ls-files", "-z", "--cached", "--others", "--exclude-standard"],
    root,
  );
  for (const path of paths.split("\0")) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(repository, path));
  }
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Copy"]])
    await outputOf("git", args, repository);
  symlinkSync(join(root, "node_modules"), join(repository, "node_modules"), "junction");
  packed = await npmInRepository("pack", "--json", "--pack-destination", work);
});

afterAll(() => rmSync(work, { recursive: true, force: true }));

const USE = `
  const orders: main.Sequence<main.Permutations<[1, 2]>> = main.permutations([1, 2]);
  const options = main.anyOrder({ size: main.slot("number") });
  const small = mini.anyOrder({ on: mini.slot("boolean") });
  export const results = [orders.toArray(), options(3), small(true), testing.cases({ a: [1] }).at(1)?.name, repr.format(1500, "B")];
  // @ts-expect-error: given twice
  export const wrong = () => repr.repr(1, 2);`;

const ENTRIES = Object.entries({
  main: "anyorder",
  mini: "anyorder/mini",
  testing: "anyorder/testing",
  repr: "anyorder/repr",
});
const SOURCE =
  ENTRIES.map(([name, entry]) => `import * as ${name} from "${entry}";`).join("\n") + USE;

/** A CommonJS library that is built on the package, and an ES module that uses it. */
const LIBRARY = {
  "library.cts": `import { type AnyOrder, anyOrder, type PlainObject, plainObject, type Refused, type Slot, slot } from "anyorder";
    export interface Options { host?: string; timeout?: number }
    type Slots = { sizes: Slot<number, number, "optional", { many: 2 }>; options: Slot<PlainObject<Options>, Options> };
    export const parse: AnyOrder<Slots, number[]> = anyOrder(
      { sizes: slot("number").many(2), options: slot(plainObject<Options>()) },
      ({ sizes }) => sizes,
    );
    export declare const refusal: Refused<"no">;`,
  "inferred.mts": `import { anyOrder, plainObject, slot } from "anyorder/mini";
    import type { Options } from "./library.cjs";
    export const inferred = anyOrder({ sizes: slot("number").many(2), options: slot(plainObject<Options>()) });`,
  "user.mts": `import type { AnyOrderArgs, CheckedArgs, Refused } from "anyorder";
    import { inferred } from "./out/inferred.mjs";
    import { parse, refusal } from "./out/library.cjs";
    const same: Refused<"no"> = refusal;
    const forward = <const Args extends AnyOrderArgs<typeof parse>>(...args: CheckedArgs<typeof parse, Args>) => parse(...args);
    ${["parse", "inferred", "forward"].map((name) => `${name}(1, { timeout: 1 }, 2);\n${name}(1, 2, 3);\n${name}({ host: "h", timeuot: 1 });`).join("\n")}`,
};

// An install from git fetches every dev dependency and builds, so only the whole matrix tries it.
describe.each([
  ["a tarball", tarball],
  ...(IS_WHOLE_MATRIX ? [["git", `git+${pathToFileURL(repository)}`]] : []),
])("installed from %s", (name, source) => {
  const project = join(work, name);

  beforeAll(async () => {
    writeFiles(project, {
      "package.json": "{}",
      "esm.mts": SOURCE,
      "commonjs.cts": SOURCE,
      "bundled.ts": SOURCE,
      ...LIBRARY,
    });
    await outputOf("npm", ["install", "--prefer-offline", source], project);
    removeNoCheck(project);
  });

  test("the manual's links lead somewhere", () => {
    const installed = join(project, "node_modules/anyorder");
    const targets = Object.entries(readFiles(installed, ".md")).flatMap(([path, text]) =>
      linksIn(path, text),
    );
    expect(targets).toContain("docs/reference.md");
    expect(targets.filter((target) => !existsSync(join(installed, target)))).toEqual([]);
  });

  test.each(name === "git" ? [] : ALL_COMPILERS)(
    "a library's users get its checks, across module kinds, on TypeScript %s",
    async (compiler) => {
      const emit = { declaration: true, noEmit: false, emitDeclarationOnly: true, outDir: "out" };
      const isolated = compiler === "5.4" ? emit : { ...emit, isolatedDeclarations: true };
      expect((await compileIn(project, compiler, ["inferred.mts"], emit)).errors).toEqual([]);
      expect((await compileIn(project, compiler, ["library.cts"], isolated)).errors).toEqual([]);
      const faults = ["sizes is given more than 2 times", "'timeuot' does not exist"];
      expect(
        (await compileIn(project, compiler, ["user.mts"], { skipLibCheck: false })).errors,
      ).toEqual([...faults, ...faults, ...faults].map((fault) => expect.stringContaining(fault)));
    },
  );

  test("every entry works by import and by require", async () => {
    const { errors } = await compileIn(project, "5.9", ["esm.mts", "commonjs.cts"], {
      noEmit: false,
    });
    expect(errors).toEqual([]);
    for (const file of ["./esm.mjs", "./commonjs.cjs"]) {
      const script = `import("${file}").then(({ results }) => console.log(JSON.stringify(results)))`;
      expect(JSON.parse(await outputOf(process.execPath, ["-e", script], project))).toEqual([
        [
          [1, 2],
          [2, 1],
        ],
        { size: 3 },
        { on: true },
        "a: 1",
        "1.5kB",
      ]);
    }
  });

  test("values cross between the ESM and CommonJS copies", async () => {
    const script = `Promise.all([import("anyorder"), import("anyorder/repr")]).then(([{ anyOrder }, { format }]) => {
      const { System, Precision } = require("anyorder/repr");
      const { size } = anyOrder({ size: require("anyorder").slot("number") })(1536);
      console.log(format(size, System.IEC, Precision.Full));
    })`;
    expect(await outputOf(process.execPath, ["-e", script], project)).toBe("1.5Ki\n");
  });

  test.each(name === "git" ? [] : ALL_COMPILERS)(
    "the declarations compile on TypeScript %s",
    async (compiler) => {
      const strictest = {
        skipLibCheck: false,
        declaration: true,
        exactOptionalPropertyTypes: true,
        noUncheckedIndexedAccess: true,
      };
      const node = await compileIn(project, compiler, ["esm.mts", "commonjs.cts"], strictest);
      const bundler = await compileIn(project, compiler, ["bundled.ts"], {
        ...strictest,
        module: "esnext",
        moduleResolution: "bundler",
      });
      expect([...node.errors, ...bundler.errors]).toEqual([]);
    },
  );
});

test("packing and publishing print JSON alone, and change no file even when they fail", async () => {
  expect(JSON.parse(packed)).toMatchObject([{ name: "anyorder" }]);
  const published = await npmInRepository("publish", "--json", "--dry-run", "--offline");
  expect(JSON.stringify(JSON.parse(published))).toContain("dist/index.js");
  await expect(
    npmInRepository("pack", "--pack-destination", join(work, "missing")),
  ).rejects.toThrow("ENOENT");
  expect(await outputOf("git", ["status", "--porcelain", "--untracked-files=no"], repository)).toBe(
    "",
  );
});

test.runIf(IS_WHOLE_MATRIX).concurrent.each([
  ["yarn@1.22.22", {}],
  ["pnpm@10.18.3", { "pnpm-workspace.yaml": "onlyBuiltDependencies:\n  - anyorder\n" }],
])("%s installs it from git", async (manager, files) => {
  const project = join(work, manager);
  writeFiles(project, { "package.json": "{}", ...files });
  // Yarn 1 does not read npm's setting.
  const YARN_REGISTRY = (await outputOf("npm", ["config", "get", "registry"], project)).trim();
  const source = `git+${pathToFileURL(repository)}`;
  await outputOf("npx", ["--yes", manager, "add", source], project, { YARN_REGISTRY });
  const script = 'console.log(require("anyorder/repr").format(1500, "B"))';
  expect(await outputOf(process.execPath, ["-e", script], project)).toBe("1.5kB\n");
});

test("the example library passes its tests, and its users need not have anyorder", async () => {
  const library = join(work, "library");
  cpSync(join(root, "examples/library"), library, { recursive: true });
  cpSync(tarball, join(library, basename(tarball)));
  await outputOf("npm", ["install", "--prefer-offline"], library);
  expect(await outputOf("npm", ["test"], library)).toMatch(/pass 27\n.*fail 0/);
  await outputOf("npm", ["pack"], library);

  const user = join(work, "user");
  writeFiles(user, {
    "package.json": '{ "type": "module" }',
    "main.ts": `import { Budget, policy, waits } from "retrying";
      export const again = { policy, waits };
      export class Daily extends Budget {}
      export const { spend } = new Daily("day");
      export const left = new Budget(3).spend("upload");
      // @ts-expect-error: in the wrong order
      export const wrongOrder = () => [new Budget("day", 3)];
      // @ts-expect-error
      export const wrongType = () => new Budget().spend(true);
      export const result = waits(policy("fixed", 3), 5);
      // @ts-expect-error: given twice
      export const wrong = () => policy(1, 2);`,
  });
  await outputOf("npm", ["install", join(library, "retrying-1.0.0.tgz")], user);
  expect(existsSync(join(user, "node_modules/anyorder"))).toBe(false);
  expect(readFileSync(join(library, "dist/index.d.ts"), "utf8")).not.toContain("@ts-nocheck");
  const options = { declaration: true, noEmit: false, skipLibCheck: false };
  for (const compiler of ALL_COMPILERS) {
    expect((await compileIn(user, compiler, ["main.ts"], options)).errors).toEqual([]);
  }
  const script = 'import("./main.js").then(({ result, left }) => console.log(result, left))';
  expect(await outputOf(process.execPath, ["-e", script], user)).toBe("[ 5, 5 ] upload: 2 left\n");
});

test("a copy that is packed under a scope works under the alias anyorder", async () => {
  const copy = join(work, "scoped");
  mkdirSync(copy);
  await outputOf("tar", ["-xf", tarball, "--strip-components=1"], copy);
  await outputOf("npm", ["pkg", "set", "name=@scope/anyorder"], copy);
  await outputOf("npm", ["pkg", "delete", "scripts"], copy);
  await outputOf("npm", ["pack", "--pack-destination", work], copy);

  const user = join(work, "user of a scope");
  writeFiles(user, { "package.json": "{}", "esm.mts": SOURCE });
  await outputOf("npm", ["install", `anyorder@file:../scope-${basename(tarball)}`], user);
  removeNoCheck(user);
  const options = { noEmit: false, skipLibCheck: false };
  expect((await compileIn(user, "5.9", ["esm.mts"], options)).errors).toEqual([]);
  const script = 'import("./esm.mjs").then(({ results }) => console.log(results.at(-1)))';
  expect(await outputOf(process.execPath, ["-e", script], user)).toBe("1.5kB\n");
});

test("publint has no complaint", async () => {
  expect(await outputOf("npx", ["publint", "--strict", tarball], matrix)).toContain("All good");
});

test("nor has arethetypeswrong", async () => {
  expect(await outputOf("npx", ["attw", tarball], matrix)).toContain("No problems found");
});
