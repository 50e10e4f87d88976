"use client";
export default async function Cart() {}
const Coupon = async ({ code }) => <b>{await check(code)}</b>;
const BareParameter = async props => null;
const InParentheses = (async () => null);
class Screens { ClassField = async () => null; }
