import { cursor, advance } from "./scanner";
const twoCalls = { width: reader.int(), height: reader.int() };
const callThenRead = { top: stack.pop(), depth: stack.length };
const readThenCall = { start: this.offset, name: this.word() };
const oneModule = { token: advance(), end: cursor };
const state = { line: 1 };
function newLine() { return state.line++; }
const closure = { previous: newLine(), line: state.line };
const waits = async () => ({ user: await load(), at: clock.now });
mutation({ prepare: (input) => input.id, finish: (prepared) => log(prepared) });
mutation({ nested: { prepare: (input) => input.id, finish: (prepared) => log(prepared) } });
