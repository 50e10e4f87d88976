// should not generate diagnostics
export enum Suit { Hearts, Spades }
