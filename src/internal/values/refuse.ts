import { describe } from "./describe.js";

type ErrorClass = new (message: string) => Error;

export function refuse(message: string, Class: ErrorClass = TypeError): never {
  throw new Class(message);
}

export function mustBe(name: string, wanted: string, value: unknown, Class?: ErrorClass): never {
  return refuse(`${name} must be ${wanted}, not ${describe(value)}`, Class);
}
