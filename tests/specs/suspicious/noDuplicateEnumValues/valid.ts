// should not generate diagnostics
enum Coin { Heads = "h", Tails = "t" }
enum Level { Low = 1, Text = "1", Lowest = Low }
enum Computed { Width = measure(), Height = measure() }
