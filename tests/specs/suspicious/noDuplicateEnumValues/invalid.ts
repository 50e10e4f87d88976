enum Coin { Heads = "h", Tails = "h" }
enum Level { Low, High, Top = 1 }
enum Step { Second = 2, First = 1, Next }
