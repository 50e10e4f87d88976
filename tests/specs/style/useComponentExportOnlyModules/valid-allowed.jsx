/* should not generate diagnostics */
export const offset = -8;
export async function action() {}
export default function Banner() {}
