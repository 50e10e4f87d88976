// should not generate diagnostics
export const declared = 1;
export { declared as listed };
export {} from "./loaded-for-its-effects.js";
export default declared;
