export * from "./address";
