// Runs the built package in a real browser: npm run test:browser
// It needs `chromium` on the PATH, or the path of a Chromium in CHROMIUM.

import { deepStrictEqual } from "node:assert";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type Files, inTemporaryDirectory, readFiles, root } from "./shared/files.js";
import { outputOf } from "./shared/process.js";

/** An expression on all three entries. The browser and Node must agree on its value. */
const RESULTS = `JSON.stringify([
  main.permutations("abcdefghijklmnopqrstuvwxyz").sample(2, 7),
  main.anyOrder({ size: main.slot("number"), name: main.slot("string") })("a", 1),
  [...testing.cases({ a: [1, 2], b: [true], c: [null] }, { strength: 2 })].map(({ name }) => name),
  testing.covering(Array(13).fill([0, 1, 2]), { where: ([a, b]) => a !== b }),
  main.splitWords("gi", ["g", "i"], ""),
  main.subsets("ab"),
  repr.format(1536n, true, repr.System.IEC, "B"),
])`;

function script(directory: string, print: string): string {
  return `import * as main from "${directory}/index.js";
    import * as testing from "${directory}/testing.js";
    import * as repr from "${directory}/repr.js";
    ${print}(${RESULTS});`;
}

const pages: Files = {
  ...readFiles("dist", ".js"),
  "": `<!doctype html><body><script type="module">${script(".", "document.body.replaceChildren")}</script>`,
};

const server = createServer(({ url = "/" }, response) => {
  response.setHeader("content-type", url === "/" ? "text/html" : "text/javascript");
  response.end(Object.hasOwn(pages, url.slice(1)) ? pages[url.slice(1)] : "");
}).listen(0, "127.0.0.1");
await once(server, "listening");

try {
  const browser = process.env.CHROMIUM ?? "chromium";
  const page = await inTemporaryDirectory((profile) => {
    const flags = [
      "--headless",
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      `--user-data-dir=${profile}`,
      "--dump-dom",
    ];
    // Chromium will not start as root with its sandbox on.
    if (process.getuid?.() === 0) flags.push("--no-sandbox");
    return outputOf(
      browser,
      [...flags, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`],
      root,
    );
  });
  const inNode = await outputOf(
    process.execPath,
    ["--input-type=module", "-e", script("./dist", "console.log")],
    root,
  );
  deepStrictEqual(/<body>(.*)<\/body>/s.exec(page)?.[1].trim(), inNode.trim());
  console.log(`The same results as in Node, in ${await outputOf(browser, ["--version"], root)}`);
} finally {
  server.close();
}
