import { execFile } from "node:child_process";

export interface Exit {
  readonly succeeded: boolean;
  /** Standard output, then standard error. */
  readonly output: string;
}

export function run(
  command: string,
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv = {},
  mostSeconds = 0,
): Promise<Exit> {
  const options = {
    cwd,
    env: { ...process.env, NO_COLOR: "1", ...env },
    maxBuffer: 2 ** 28,
    timeout: mostSeconds * 1000,
    killSignal: "SIGKILL" as const,
  };
  return new Promise((resolve) => {
    execFile(command, args, options, (error, stdout, stderr) => {
      resolve({ succeeded: !error, output: stdout + stderr || (error?.message ?? "") });
    });
  });
}

/** As `run`, for a command that must succeed. */
export async function outputOf(...command: Parameters<typeof run>): Promise<string> {
  const { succeeded, output } = await run(...command);
  if (!succeeded) throw new Error(`${command[0]} ${command[1].join(" ")} failed:\n${output}`);
  return output;
}
