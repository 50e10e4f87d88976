/* should not generate diagnostics */
"use client";
async function checkout() {}
export function Cart() {
  return <Pay onPay={async () => checkout()} />;
}
