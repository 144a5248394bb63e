// Each recipe of docs/publishing.md, read from the page: it builds the README's library, which a second project then uses.

import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inTemporaryDirectory, root, writeFiles } from "../../scripts/shared/files.js";
import { outputOf } from "../../scripts/shared/process.js";
import { compileIn } from "../support/compile/compilers.js";
import { DOCUMENTS, examplesIn } from "../support/docs/examples.js";

const page = DOCUMENTS["docs/publishing.md"];
const setup = /^```sh\n(.*?)^```/ms.exec(page)?.[1] ?? "";
const typeExports = /`(export type \{.*?)`/.exec(page)?.[1];

const RECIPES = [...page.matchAll(/^\| ((\w+) [\d.]+) \| ([\d.]+) \| `(.*)` \|$/gm)].map(
  ([, name, bundler, node, install]) => ({ name, bundler, node, install }),
);

const [library] = examplesIn("README.md", DOCUMENTS["README.md"]).filter(
  ({ file }) => file === "notation.ts",
);

const USER = `import { notation, Separator } from "library";
  export const again = { notation };
  console.log(notation(new Separator("_"), "m", 1)(2));
  // @ts-expect-error: given twice
  export const wrong = () => notation(1, 2);`;

function hasNode(least: string): boolean {
  return process.versions.node.localeCompare(least, "en", { numeric: true }) >= 0;
}

const shell = (script: string, directory: string) => outputOf("sh", ["-ec", script], directory);

test("the page has a recipe for the oldest Node that is supported", () => {
  expect(RECIPES.map(({ node }) => node)).toContain("20.0");
});

test.for(RECIPES)("$name", async ({ bundler, node, install }, { skip }) => {
  skip(!hasNode(node), `it needs Node ${node}`);
  await inTemporaryDirectory(async (work) => {
    // npm would run `prepare`, and so rebuild the package while other tests use it.
    const manifest = {
      ...JSON.parse(readFileSync(join(root, "package.json"), "utf8")),
      scripts: {},
    };
    writeFiles(work, {
      "anyorder/package.json": JSON.stringify(manifest),
      "library/package.json": '{ "name": "library", "version": "1.0.0" }',
      "library/src/index.ts": [...library.lines, typeExports].join("\n"),
      [`library/${bundler}.config.js`]:
        new RegExp(`^// ${bundler}.config.js\\n(.*?)^\`{3}`, "ms").exec(page)?.[1] ?? "",
      "user/package.json": '{ "type": "module" }',
      "user/main.ts": USER,
    });
    for (const path of [...manifest.files, "LICENSE"]) {
      cpSync(join(root, path), join(work, "anyorder", path), { recursive: true });
    }
    await shell("npm pack ./anyorder", work);
    await shell([setup, install, `npx ${bundler}`, "npm pack"].join("\n"), join(work, "library"));

    const user = join(work, "user");
    await shell("npm install ../library/library-1.0.0.tgz", user);
    expect(existsSync(join(user, "node_modules/anyorder"))).toBe(false);
    const installed = (path: string) =>
      readFileSync(join(user, "node_modules/library", path), "utf8");
    expect(installed("LICENSE.anyorder")).toContain("The anyorder authors");
    expect(installed("dist/index.d.ts")).not.toContain("@ts-nocheck");
    const options = {
      declaration: true,
      noEmit: false,
      skipLibCheck: false,
      lib: ["es2022", "dom"],
      skipDefaultLibCheck: true,
    };
    for (const compiler of ["5.4", "7"] as const) {
      expect((await compileIn(user, compiler, ["main.ts"], options)).errors).toEqual([]);
    }
    expect(await outputOf(process.execPath, ["main.js"], user)).toBe("2.0_m\n");
  });
});
