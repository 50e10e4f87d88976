import type { Level } from "./level";
export function act(level: Level) {
  switch (level) {}
}
