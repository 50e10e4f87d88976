/**
 * The key under which an identifier keeps its binding or reference. A slot on the node is several times cheaper than
 * a map with an entry for every identifier in the file.
 */
export const SEMANTIC_SLOT: unique symbol = Symbol("semantic");
