// No rewrite loses a call, and each gains just the calls that are listed.

import type {
  ExecFileException,
  ExecFileOptions,
  ExecFileOptionsWithStringEncoding,
} from "node:child_process";
import type { RequestOptions } from "node:http";
import type { OverloadParameters, OverloadReturnType, Refused } from "anyorder";
import type { LostCalls, Rejected } from "anyorder/testing";
import { expectTypeOf } from "expect-type";
import type * as Original from "./original.js";
import type * as Rewritten from "./rewritten.js";

type Name = Exclude<keyof typeof Original, "write">;
type Old<Key extends keyof typeof Original> = (typeof Original)[Key];
type New<Key extends keyof typeof Original> = (typeof Rewritten)[Key];
type Lost<Key extends keyof typeof Original> = LostCalls<Old<Key>, New<Key>>;
type Gained<Key extends Name> = Rejected<Old<Key>, OverloadParameters<New<Key>>>;

/** Node does not name its callback types, so each is read from its last overload. */
type Argument<Key extends Name, Index extends number> = Parameters<Old<Key>>[Index];
type Maybe<Type> = Type | undefined;

expectTypeOf<{ [Key in Name]: [Lost<Key>] }[Exclude<Name, "execFile">]>().toEqualTypeOf<[never]>();
expectTypeOf<Lost<"write">>().toExtend<Refused<string>>();

expectTypeOf<Gained<"listen">>().toBeNever();
expectTypeOf<Gained<"test">>().toBeNever();

// An address with no port
expectTypeOf<Gained<"bind">>().toEqualTypeOf<
  [Maybe<string>] | [Maybe<string>, Maybe<() => void>]
>();
type Message = string | NodeJS.ArrayBufferView;
type NoPort = [Maybe<string>] | [Maybe<string>, Argument<"send", 3>];
expectTypeOf<Gained<"send">>().toEqualTypeOf<
  [Message | readonly unknown[], ...NoPort] | [Message, number, number, ...NoPort]
>();

// Options that may be undefined
expectTypeOf<Gained<"request">>().toEqualTypeOf<
  | [string | URL, Maybe<RequestOptions>]
  | [string | URL, Maybe<RequestOptions>, Argument<"request", 2>]
>();

// Options that may be undefined or have any encoding, with no callback, and a callback that may be null
type Exited<Output> =
  ((error: ExecFileException | null, stdout: Output, stderr: Output) => void) | null | undefined;
expectTypeOf<Gained<"execFile">>().toEqualTypeOf<
  [
    ...FileAndArgs,
    ...(
      | [Exited<string>]
      | [Exited<string | NonSharedBuffer>]
      | [Maybe<ExecFileOptionsWithStringEncoding>]
      | [Maybe<ExecFileOptions | null>]
      | [Maybe<ExecFileOptionsWithStringEncoding>, Exited<string>]
    ),
  ]
>();

// Four lists of `execFile` are listed, although the rewrite takes them. With options that are `undefined`,
// the callback now gets a `string`, where it got `string | Buffer`. The two lists with no options are false
// alarms: the last signature fits them too, and types cannot show that the compiler will never pick it.
type FileAndArgs = [string] | [string, readonly string[] | null | undefined];
expectTypeOf<Rejected<New<"execFile">, OverloadParameters<Old<"execFile">>>>().toBeNever();
expectTypeOf<Lost<"execFile">>().toEqualTypeOf<
  [
    ...FileAndArgs,
    ...(
      | [Exclude<Exited<string>, null>]
      | [Maybe<ExecFileOptions | null>, Exited<string | NonSharedBuffer>]
    ),
  ]
>();

// `write` has generic overloads, so both are compared at their constraints. It gains an encoding with
// no position.
type AtConstraints<Fn> = (...args: OverloadParameters<Fn>) => void;
expectTypeOf<Rejected<AtConstraints<New<"write">>, OverloadParameters<Old<"write">>>>().toBeNever();
expectTypeOf<
  Rejected<AtConstraints<Old<"write">>, OverloadParameters<New<"write">>>
>().toEqualTypeOf<[number, string, Maybe<BufferEncoding | null>, Parameters<Old<"write">>[2]]>();

// Every old call has the same result.
expectTypeOf<{
  [Key in Name]: OverloadReturnType<New<Key>, OverloadParameters<Old<Key>>>;
}>().toEqualTypeOf<{ [Key in Name]: ReturnType<Old<Key>> }>();
