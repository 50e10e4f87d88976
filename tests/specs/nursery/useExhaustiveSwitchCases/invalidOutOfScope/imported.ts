import { current, Level } from "./level";
switch (current) {
  case Level.Low:
}
