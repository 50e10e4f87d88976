import { rate } from "./tax";
