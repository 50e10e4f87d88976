export const root = __dirname;
