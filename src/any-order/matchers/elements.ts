import { invalid, pathOf, type Recognizer, recognize, type Validation } from "./recognizer.js";

/** Takes an array whose every element fits, and gives a new array of their outputs. */
export function arrayRecognizer(element: Recognizer): Recognizer & { validate: object } {
  const notAnArray = invalid("an array");

  function validate(list: unknown, owner: string): Validation {
    if (!Array.isArray(list)) return notAnArray;
    const outputs: unknown[] = new Array(list.length);
    for (let index = 0; index < list.length; index++) {
      const { value, issues } = recognize(element, list[index], owner);
      if (issues) return atIndex(index, issues);
      outputs[index] = value;
    }
    return { value: outputs };
  }

  const { kind, depth = 0 } = element;
  return { kind, typeName: "object", depth: depth + 1, validate };
}

/** An element's issues, as those of the array. */
function atIndex(index: number, issues: NonNullable<Validation["issues"]>): Validation {
  return {
    issues: Array.from(issues, (issue) => ({
      ...issue,
      message: issue.message,
      path: [index, ...pathOf(issue)],
    })),
  };
}
