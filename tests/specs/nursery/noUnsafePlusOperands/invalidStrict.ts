import { missing } from "./nowhere";
declare let text: string;
declare const loose: any, flag: boolean, maybe: string | null;
[loose + 1, missing + 1];
text + flag;
text + maybe;
text + /x/;
[text + 1, 1n + text];
// These are allowed.
text + text;
text += 1;
export {};
