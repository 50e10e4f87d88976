export const enum Suit { Hearts, Spades }
declare const enum Rank { Ace }
