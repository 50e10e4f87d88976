// should not generate diagnostics
const _later = 1;
const { password, ...profile } = user;
const timer = every(() => stop(timer));
const shape = {};
export type Shape = typeof shape;
export type Flags = { [Name in "a" | "b"]: boolean };
export function save() { return [profile, function named() {}]; }
namespace save { export const limit = 1; }
declare const injected: string;
import { leftToNoUnusedImports } from "./prices.js";
export enum Level { NeverRead }
export function leftToNoUnusedFunctionParameters(unused: number) {}
function mergedAndCalled() {}
namespace mergedAndCalled { export type Options = {}; }
mergedAndCalled();
namespace Outer.Dotted {}
export function overloaded<OnlyInSignature>(): void;
export function overloaded() {}
namespace Reflect { export type Key = string; }
Reflect.ownKeys(profile);
