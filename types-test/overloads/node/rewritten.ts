// The functions of original.ts, with fewer signatures.

import type {
  ChildProcess,
  ExecFileException,
  ExecFileOptions,
  ExecFileOptionsWithBufferEncoding,
  ExecFileOptionsWithStringEncoding,
} from "node:child_process";
import type { BindOptions, Socket } from "node:dgram";
import type { WriteOptions } from "node:fs";
import type { ClientRequest, IncomingMessage, RequestOptions } from "node:http";
import type { ListenOptions, Server } from "node:net";
import type { TestContext, TestOptions } from "node:test";
import type { Skippable } from "anyorder";

type Done = () => void;

/** Node declares a handle as `any`. */
export declare function listen(
  ...args:
    | Skippable<[port?: number, host?: string, backlog?: number, done?: Done]>
    | Skippable<[path: string, backlog?: number, done?: Done]>
    | [options: ListenOptions, done?: Done]
    | Skippable<[handle: unknown, backlog?: number, done?: Done]>
): Server;

export declare function bind(
  ...args:
    | Skippable<[port?: number, address?: string, done?: Done]>
    | [options: BindOptions, done?: Done]
): Socket;

type Message = string | NodeJS.ArrayBufferView;
type Sent = (error: Error | null, bytes: number) => void;
type Destination = Skippable<[port?: number, address?: string, sent?: Sent]>;

export declare function send(
  ...args:
    | [message: Message | readonly unknown[], ...Destination]
    | [message: Message, offset: number, length: number, ...Destination]
): void;

type Respond = (response: IncomingMessage) => void;

export declare function request(
  ...args:
    | Skippable<[url: string | URL, options?: RequestOptions, respond?: Respond]>
    | Skippable<[target: RequestOptions | string | URL, respond?: Respond]>
): ClientRequest;

type Exited<Output> = (error: ExecFileException | null, stdout: Output, stderr: Output) => void;
type ExecArgs<Options, Output> = Skippable<
  [file: string, args?: readonly string[] | null, options?: Options, exited?: Exited<Output> | null]
>;

/** The callback's parameters depend on the options, so each encoding keeps a signature. */
export declare function execFile(
  ...args: ExecArgs<ExecFileOptionsWithStringEncoding, string>
): ChildProcess;
export declare function execFile(
  ...args: [
    ...Skippable<[file: string, args?: readonly string[] | null]>,
    options: ExecFileOptionsWithBufferEncoding,
    exited?: Exited<NonSharedBuffer>,
  ]
): ChildProcess;
export declare function execFile(
  ...args: ExecArgs<ExecFileOptions | null, string | NonSharedBuffer>
): ChildProcess;

type Written<Data> = (error: NodeJS.ErrnoException | null, written: number, data: Data) => void;
type Position = number | null;

export declare function write<Bytes extends NodeJS.ArrayBufferView>(
  ...args: [
    fd: number,
    buffer: Bytes,
    ...(
      | Skippable<[offset?: Position, length?: Position, position?: Position]>
      | [options: WriteOptions]
    ),
    written: Written<Bytes>,
  ]
): void;
export declare function write(
  ...args: [
    ...Skippable<[fd: number, text: string, position?: Position, encoding?: BufferEncoding | null]>,
    written: Written<string>,
  ]
): void;

type Body = (context: TestContext, done: (result?: any) => void) => void | Promise<void>;

export declare function test(
  ...args: Skippable<[name?: string, options?: TestOptions, body?: Body]>
): Promise<void>;
