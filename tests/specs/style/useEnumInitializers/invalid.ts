enum Size { Small, Large }
enum Suit { Hearts = "Hearts", Clubs }
enum Flag { Read = 1 << 1, Write, Run = 8, All }
