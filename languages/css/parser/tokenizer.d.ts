// The package types only its main entry, which would also load the grammar of every property.
declare module "@eslint/css-tree/tokenizer" {
  export { tokenize, tokenTypes } from "@eslint/css-tree";
}
