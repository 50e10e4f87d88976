"use client";
export default async function Cart() {}
const Coupon = async ({ code }) => <b>{await check(code)}</b>;
