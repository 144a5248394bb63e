import { describe } from "../../internal/values/describe.js";
import { pathOf } from "../matchers/recognizer.js";
import type { CallError } from "../messages.js";
import type { Layout } from "./layout.js";
import type { Mismatch } from "./router.js";

const MOST_ISSUES_SHOWN = 10;

/** Names an argument that no slot takes, and the first few issues that each form found in it. */
export function fitsNoSlot(
  { slots, candidates }: Layout,
  arg: unknown,
  { verdictOf }: Mismatch,
): CallError {
  const details = candidates.flatMap((candidate) => {
    const { name } = candidate.slot;
    return [...(verdictOf(candidate, arg)?.issues ?? [])]
      .slice(0, MOST_ISSUES_SHOWN)
      .map((issue) => `; ${[name, ...pathOf(issue)].map(String).join(".")}: ${issue.message}`);
  });
  const names = slots.map(({ name }) => name).join(", ");
  return `${describe(arg)} fits no slot (${names})${details.join("")}`;
}
