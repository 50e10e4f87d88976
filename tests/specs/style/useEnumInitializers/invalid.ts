enum Size { Small, Large }
enum Suit { Hearts = "Hearts", Clubs }
enum Flag { Read = 1 << 1, Write, Run = 8, All }
enum AfterFraction { Half = 0.5, Next }
enum AfterOtherString { Hearts = "H", Clubs }
