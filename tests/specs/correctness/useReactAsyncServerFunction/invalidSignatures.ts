"use server";
export function isOrder(value: unknown): value is Order { return check(value); }
export function find(id: string): Order;
export function find(id: unknown) { return lookUp(id); }
export function count(): Promise<number> | number { return 1; }
export function otherReference(): Order { return latest; }
export function alreadyPromised(): Promise<Order> { return load(); }
