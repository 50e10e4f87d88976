// should not generate diagnostics
class Store {}
interface OnlyType {}
export const InParentheses = (() => <aside />);
export type { Store };
export { type Store as StoreType, OnlyType };
export type Tone = "calm";
export default interface DefaultType {}
