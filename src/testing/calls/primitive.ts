// biome-ignore lint/suspicious/noConfusingVoidType: a parameter may take it.
export type Primitive = PropertyKey | bigint | boolean | null | undefined | void;
