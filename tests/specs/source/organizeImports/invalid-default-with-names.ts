import main, { second } from "a";
import { first } from "a";
import alone, {} from "b";
import { other } from "b";
