const GRACE_SECONDS = 2;

/** Once a command is done, nothing that a plugin has left behind may change its outcome or hold the process. */
export function endSoon(): void {
  const { exitCode } = process;
  if (exitCode) process.on("exit", () => Object.assign(process, { exitCode }));
  setTimeout(endWhenWritten, GRACE_SECONDS * 1000).unref();
}

/** A slow reader of a pipe holds the process too, and must get all of the report. */
function endWhenWritten(): void {
  const isWriting = process.stdout.writableLength + process.stderr.writableLength > 0;
  if (isWriting) setTimeout(endWhenWritten, GRACE_SECONDS * 1000).unref();
  else process.exit();
}
