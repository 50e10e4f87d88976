(name: string | null) => !name;
export {};
