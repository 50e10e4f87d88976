import type { SharedService, SharedValue } from "./host.js";
import type { SourceFile } from "./source-file.js";

export const calendar: SharedService<SharedValue & { today(): string }> = {
  name: "calendar",
  start(host) {
    const answer = (): string => new Date().toJSON().slice(0, "YYYY-MM-DD".length);
    return {
      answer,
      update() {},
      today() {
        host.dependOn("today");
        return answer();
      },
    };
  },
};

/** The date in UTC, as `YYYY-MM-DD`. A result that depends on it is cached only until it changes. */
export function today(file: SourceFile): string {
  return file.source.host.share(calendar).today();
}
