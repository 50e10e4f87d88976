/* should not generate diagnostics */
export const Banner = () => null;
export const retries = 3;
