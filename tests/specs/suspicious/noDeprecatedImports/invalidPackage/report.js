import { dawn } from "almanac";
