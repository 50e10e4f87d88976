import { InvalidTextError } from "../files/decode.js";
import { FileTooLargeError } from "../files/read.js";
import type { Diagnostic } from "../result.js";
import type { Task } from "../task.js";

export function describeReadError(error: unknown, task: Task): Diagnostic {
  if (error instanceof FileTooLargeError) {
    const category = !task.format ? "lint" : task.lint || task.assist ? "check" : "format";
    const help = "Raise `files.maxSize`, or leave the file out of `files.includes`.";
    return { category, severity: "warn", message: `${error.message} It was not checked.`, help };
  }
  if (error instanceof InvalidTextError) {
    const help = "Save it as UTF-8, or leave it out of `files.includes`. It was not changed.";
    return { category: "fs/io", severity: "error", message: error.message, help };
  }
  return { category: "fs/cantRead", severity: "error", message: `The file cannot be read. ${causeOf(error)}` };
}

export function describeWriteError(error: unknown): Diagnostic {
  return { category: "fs/io", severity: "error", message: `The file was left as it is. ${causeOf(error)}` };
}

export function describeCrash(error: unknown): Diagnostic {
  return {
    category: "internalError/panic",
    severity: "error",
    message: `Ecotone failed on this file, and left it as it is.\n${error instanceof Error ? error.stack : error}`,
    help: "This is a fault in Ecotone. The other files were checked.",
  };
}

function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
