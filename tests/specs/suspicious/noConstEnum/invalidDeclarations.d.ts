export const enum InDeclarationFile { First }
