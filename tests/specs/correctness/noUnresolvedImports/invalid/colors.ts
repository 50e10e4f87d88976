export const grey = "#888";
