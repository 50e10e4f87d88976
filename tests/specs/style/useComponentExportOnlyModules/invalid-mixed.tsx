export const Theme = createContext("light");
export enum Tone { Calm }
export function Banner() {}
const retries = 3;
export { retries, Banner as banner };
export default connect(select)(Banner);
export const literal = 3;
export let unassigned;
export { retries as NamedLikeComponent };
