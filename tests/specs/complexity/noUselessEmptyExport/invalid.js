export {};
import "./setup.js";
