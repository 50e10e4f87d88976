throw new Error("unsupported");
export const initialized = read();
