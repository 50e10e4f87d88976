// should not generate diagnostics
import { area } from "../../area";
import { bounds } from "./../../bounds";
import { crop } from "../../crop";
import { angle } from "./../angle";
import { blur } from "../blur";
import { axis } from "./axis";
import { cell } from "./axis/../cell";
