// Seeded signatures that use `Skippable` and `Overloaded`, as descriptions. `signature-uses.ts` writes
// their declarations, calls, wrappers and bodies.

import fc from "fast-check";

/** A parameter's type, and arguments that have it when `T` is `number`. `item` is a variable of type `T`. */
export interface ParameterType {
  readonly text: string;
  readonly values: readonly string[];
}

export interface Parameter extends ParameterType {
  readonly presence: "required" | "optional" | "rest";
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  /** The declaration of `T`, or `undefined` if no parameter's type has a `T`. */
  readonly typeParameter: string | undefined;
  readonly form: (typeof FORMS)[number];
}

const PLAIN_TYPES: ParameterType[] = [
  { text: "string", values: ['"a"', "maybeText"] },
  { text: "number", values: ["80"] },
  { text: "boolean", values: ["true"] },
  { text: '"r" | "w"', values: ['"r"'] },
  { text: "string[]", values: ['["a"]'] },
  { text: "{ flag?: string }", values: ['{ flag: "r" }'] },
  { text: "Date | null", values: ["new Date()", "null"] },
  { text: "object", values: ["{ size: 1 }"] },
  { text: "unknown", values: ["1n"] },
  { text: "any", values: ["1n"] },
  { text: "(text: string) => void", values: ["(text) => text.trim()", "() => {}"] },
];

const GENERIC_TYPES: ParameterType[] = [
  { text: "T", values: ["1", "item"] },
  { text: "T", values: ["1", "item"] },
  { text: "T[]", values: ["[1]", "[item]"] },
  { text: "T | null", values: ["1", "item", "null"] },
  { text: "{ value: T }", values: ["{ value: item }"] },
  { text: "(item: T) => void", values: ["(own: typeof item) => own", "(own) => own"] },
];

const TYPE_PARAMETERS = ["T", "T", "T extends number", "T extends {}", "T = number"];

const FORMS = ["function", "method", "constructor", "callback last", "overloaded"] as const;

/** Ways to read `args`. `Given` is the union of the parameters' types. */
const BODIES = [
  "const result = args[0];",
  "const result: Given | undefined = args[0];",
  "const result = args.length;",
  "const [, result] = args;",
  "const [, ...result] = args;",
  "const result = [...args];",
  "const result = args.length === 2 ? args[1] : null;",
  'const result = typeof args[0] === "string" ? args[0].trim() : null;',
  "let result = args[0]; result = args[1];",
];

const plainType = fc.constantFrom(...PLAIN_TYPES);
const anyType = fc.oneof(
  { arbitrary: plainType, weight: 2 },
  { arbitrary: fc.constantFrom(...GENERIC_TYPES), weight: 1 },
);

const signature: fc.Arbitrary<Signature> = fc
  .record({
    required: fc.option(anyType, { freq: 2 }),
    optional: fc.array(anyType, { minLength: 1, maxLength: 3 }),
    rest: fc.oneof(fc.constant(null), fc.constant(null), anyType),
    typeParameter: fc.constantFrom(...TYPE_PARAMETERS),
    form: fc.constantFrom(...FORMS),
  })
  .map(({ required, optional, rest, typeParameter, form }) => {
    const parameters = optional.map((type): Parameter => ({ ...type, presence: "optional" }));
    if (required) parameters.unshift({ ...required, presence: "required" });
    if (rest) parameters.push({ ...rest, presence: "rest" });
    return {
      parameters,
      typeParameter: parameters.some(hasTypeParameter) ? typeParameter : undefined,
      form,
    };
  });

function hasTypeParameter({ text }: ParameterType): boolean {
  return /\bT\b/.test(text);
}

/** A call skips some optional parameters. It may be wrong, since not every parameter can move up. */
function callOf({ parameters }: Signature): fc.Arbitrary<string[]> {
  const each = parameters.map((parameter) =>
    fc.array(fc.constantFrom(...parameter.values), {
      minLength: parameter.presence === "required" ? 1 : 0,
      maxLength: parameter.presence === "rest" ? 2 : 1,
    }),
  );
  return fc.tuple(...each).map((args) => args.flat());
}

export interface UsedSignature extends Signature {
  /** The arguments of each call. */
  readonly calls: readonly (readonly string[])[];
  readonly bodies: readonly string[];
}

export function randomSignatures(seed: number, count: number): UsedSignature[] {
  const used = signature.chain((one) =>
    fc
      .record({
        calls: fc.array(callOf(one), { minLength: 4, maxLength: 4 }),
        bodies: fc.subarray(BODIES, { minLength: 3, maxLength: 3 }),
      })
      .map((uses) => ({ ...one, ...uses })),
  );
  return fc.sample(used, { seed, numRuns: count, unbiased: true });
}
