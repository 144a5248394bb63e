// What a release accepted and got right gives the same today. Each release is built from git history.
// Today's code has no say in what was right. Another seed may find a program that docs/upgrading.md gives an
// upgrade step for.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe } from "vitest";
import { buildCommit } from "../support/builds.js";
import { compareCalls } from "./releases/calls.js";
import { compareEnums } from "./releases/enums.js";
import { mixVersions } from "./releases/mixed-versions.js";
import { compareParameters } from "./releases/parameters.js";
import { COMMITS } from "./releases/release.js";
import { compareSchemas } from "./releases/schemas.js";
import { compareSignatures } from "./releases/signatures.js";
import { compareSuites } from "./releases/suites.js";

const builds = mkdtempSync(join(tmpdir(), "anyorder-"));
afterAll(() => rmSync(builds, { recursive: true }));

describe.each(COMMITS)("%s", (commit) => {
  const release = { commit, built: join(builds, commit) };
  beforeAll(() => buildCommit(commit, release.built));

  describe("calls", () => compareCalls(release));
  describe("schemas", () => compareSchemas(release));
  describe("numeric enums", () => compareEnums(release));
  describe("suites", () => compareSuites(release));
  describe("parameters", () => compareParameters(release));
  describe("signatures", () => compareSignatures(release));
  describe("mixed versions", () => mixVersions(release));
});
