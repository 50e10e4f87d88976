// should not generate diagnostics
enum Size { Small = 0, Large = 1 }
declare enum Side { Left }
