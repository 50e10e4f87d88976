(name: string | null) => name || "guest";
export {};
