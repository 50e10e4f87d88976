enum Keys { AsValue = "AKIAFAKEFAKEFAKEFAKE" }
