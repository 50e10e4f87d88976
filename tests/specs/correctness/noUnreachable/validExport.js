/* should not generate diagnostics */
throw new Error("unsupported");
export function hoisted() {}
export { hoisted as listed };
