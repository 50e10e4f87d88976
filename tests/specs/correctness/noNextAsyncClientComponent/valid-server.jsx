/* should not generate diagnostics */
export default async function Cart() {
  "use client";
}
