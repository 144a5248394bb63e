import { pathOf, sortOf, type Validate } from "./schema.js";

// The compiler sends an array to a slot if it has the slot's type, and otherwise reads a lone one as
// the argument tuple. A schema's verdict can differ from its type either way, and it does not tell
// its type at run time. So these two put a few more questions to it.

/**
 * Whether a schema took an array without being one for arrays: it takes the same items in an
 * object, and either falls back on one value for both, or looks for keys in the array.
 */
export function takesByAccident(validate: Validate, list: unknown[], output: unknown): boolean {
  const asObject = validate({ ...list });
  if (asObject.issues) return false;
  let isAccident = asObject.value === output;
  validate(
    new Proxy(list, {
      has(_, key): boolean {
        isAccident ||= !(key in list);
        return true;
      },
      ownKeys(): (string | symbol)[] {
        isAccident = true;
        return Reflect.ownKeys(list);
      },
    }),
  );
  return isAccident;
}

/**
 * Whether a schema refuses an array that has its type, as for a bad email address. An objection is
 * to the type if it concerns a key, or is of the sort that a stranger draws, alone or in an array.
 */
export function refusesValuesOnly(validate: Validate, list: unknown[]): boolean | undefined {
  const typeSorts = [NaN, (): void => {}]
    .flatMap((stranger): unknown[] => [stranger, Array(list.length || 1).fill(stranger)])
    .map((probe): unknown => sortOf(validate(probe).issues?.[0]));
  return validate(list).issues?.every((issue): boolean => {
    const [step] = pathOf(issue);
    const sort = sortOf(issue);
    // An objection to an element that does not say its sort may be either, so it is not overlooked.
    if (typeof step === "string" || !sort) return typeof step === "number";
    // Some lengths are tested before the elements, so the strangers draw those objections too.
    return /Length|big/.test(`${sort}`) || !typeSorts.includes(sort);
  });
}
