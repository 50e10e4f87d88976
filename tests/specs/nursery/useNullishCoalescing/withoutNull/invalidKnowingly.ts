(name: string | undefined) => (name === null ? "guest" : name);
export {};
