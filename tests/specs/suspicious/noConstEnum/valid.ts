// should not generate diagnostics
export enum Suit { Hearts, Spades }
enum WithKeywordInside { Size = ("abc" as const).length }
