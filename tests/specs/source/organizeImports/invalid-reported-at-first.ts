import a from "a";
import { z, y } from "c";
import b from "b";
