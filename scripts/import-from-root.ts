// The declarations of each entry point are bundled alone. One that reached a public type of the root through
// its file would get a private copy of it, which hovers as `Matcher$1`, and which users' declarations cannot name.

import { dirname, join } from "node:path";
import type { Files } from "./shared/files.js";

/** An import or a re-export from another file of ours, as the compiler writes it. */
const STATEMENT = /^((?:import|export)(?: type)?) \{(.*)\} from "(\..*)";$/gm;

function namesIn(list: string): string[] {
  return list
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);
}

/** A name together with its file, since a private type may have the name of a public one. */
function keyOf(importer: string, from: string, name: string): string {
  return `${join(dirname(importer), from)} ${name.replace(/^type | as .*$/g, "")}`;
}

/** The same declaration files, but each takes the root's public names from `anyorder`. */
export function importingFromRoot(files: Files): Files {
  const isPublic = new Set(
    [...files["index.d.ts"].matchAll(STATEMENT)].flatMap(([, , list, from]) =>
      namesIn(list).map((name) => keyOf("index.d.ts", from, name)),
    ),
  );
  const rewrite = (path: string, text: string): string =>
    text.replace(STATEMENT, (_, verb: string, list: string, from: string) =>
      namesIn(list)
        .map((name) => {
          const source = isPublic.has(keyOf(path, from, name)) ? "anyorder" : from;
          return `${verb} { ${name} } from "${source}";`;
        })
        .join("\n"),
    );
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, rewrite(path, text)]),
  );
}
