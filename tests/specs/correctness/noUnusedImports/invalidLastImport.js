/*! This licence banner stays, and JavaScript needs no marker of a module. */
import { Cell } from "./cell.js";
start();
