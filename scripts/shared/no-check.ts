/** The line that tells a compiler not to check a file. */
export const NO_CHECK = "// @ts-nocheck\n";

/**
 * What each built file of declarations begins with. A bundler copies a comment along with the statement
 * below it, and the directive would then switch off the checks in the file of the library that bundles ours.
 * So it stands above a type that nothing uses, and a bundler drops both.
 */
export const NO_CHECK_HEADER: string = `${NO_CHECK}/** Unused, so that a bundler drops it together with the line above. */
type NoCheckAnchor = never;

`;
