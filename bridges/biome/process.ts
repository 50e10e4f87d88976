import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Installation, resolveFrom, versionIn } from "./installation.js";

/** Biome gave no answer that can be trusted. The message completes a sentence that starts with its name. */
export class BiomeError extends Error {
  /** What Biome printed about it. */
  readonly output: string;

  constructor(message: string, output = "") {
    super(message);
    this.output = output.trim();
  }
}

export interface Exit {
  readonly isSuccess: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

const TICK_MILLISECONDS = 100;

/** Runs Biome to its end. Rejects with a `BiomeError` if it cannot start, crashes or takes longer than `seconds`. */
export function execute(
  installation: Installation,
  args: readonly string[],
  cwd: string,
  seconds: number,
): Promise<Exit> {
  const { BIOME_CONFIG_PATH: _given, BIOME_BINARY: chosen, ...env } = process.env;
  // A tool that starts Biome may have been pointed at Ecotone this way, and the two would start each other for ever.
  if (chosen && !basename(chosen).startsWith("ecotone")) env.BIOME_BINARY = chosen;
  const binary = env.BIOME_BINARY ? undefined : nativeBinaryOf(installation);
  // The package's script takes longer to start the binary than that takes for a file, so it is only a fallback.
  const [program, ...leading] = binary ? [binary] : [process.execPath, join(installation.directory, "bin", "biome")];
  return new Promise((resolve, reject) => {
    const child = spawn(program, [...leading, ...args], {
      cwd,
      env,
      windowsHide: true,
      stdio: ["ignore", "pipe", "pipe"],
    });
    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    const textOf = (stream: keyof typeof chunks): string => Buffer.concat(chunks[stream]).toString();
    child.stdout.on("data", (chunk) => chunks.stdout.push(chunk));
    child.stderr.on("data", (chunk) => chunks.stderr.push(chunk));

    // Counting ticks leaves out the time in which this process was busy or asleep, and could not take the answer.
    let ticksLeft = (seconds * 1000) / TICK_MILLISECONDS;
    const clock = setInterval(() => {
      if (--ticksLeft > 0) return;
      child.kill("SIGKILL");
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      fail(`did not finish in ${Math.ceil(seconds)} s. \`biome.timeout\` in ecotone.json gives it longer`);
    }, TICK_MILLISECONDS);
    const fail = (message: string): void => {
      clearInterval(clock);
      reject(new BiomeError(message, textOf("stderr")));
    };

    child.on("error", (error) => fail(`could not be started: ${error.message}`));
    child.on("close", (code, signal) => {
      if (code !== 0 && code !== 1)
        return fail(signal ? `was ended by ${signal}` : `crashed with the exit code ${code}`);
      clearInterval(clock);
      resolve({ isSuccess: code === 0, stdout: textOf("stdout"), stderr: textOf("stderr") });
    });
  });
}

function nativeBinaryOf({ directory, version }: Installation): string | undefined {
  const { platform, arch } = process;
  const name = `@biomejs/cli-${platform}-${arch}`;
  const hasMusl = ["x86_64", "aarch64"].some((each) => existsSync(`/lib/ld-musl-${each}.so.1`));
  const manifest = (hasMusl ? [`${name}-musl`, name] : [name])
    .map((each) => resolveFrom(directory, `${each}/package.json`))
    .find((path) => path !== undefined && versionIn(path) === version);
  return manifest && join(dirname(manifest), platform === "win32" ? "biome.exe" : "biome");
}
