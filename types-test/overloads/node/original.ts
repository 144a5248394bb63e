// Overloaded functions of Node, as @types/node declares them.

import type { Socket } from "node:dgram";
import type { Server } from "node:net";

export { execFile } from "node:child_process";
export { write } from "node:fs";
export { request } from "node:http";
export { test } from "node:test";

export declare const listen: Server["listen"];
export declare const bind: Socket["bind"];
export declare const send: Socket["send"];
