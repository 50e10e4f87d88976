/* should not generate diagnostics */
"use server";
export default async function Cart() {}
