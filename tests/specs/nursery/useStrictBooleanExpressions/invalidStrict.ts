declare const text: string, count: number, day: Date | null, order: "asc" | null;
if (text && count && day && order);
export {};
