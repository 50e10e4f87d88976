// should not generate diagnostics
enum Tide { Low, High }
enum Wind { North = "n", South = "s" }
enum Size { Small = "s".length, Large = "large".length }
declare const tide: Tide, maybe: Wind | undefined, open: Wind | "calm", level: number, loose: any;
declare const text: string | undefined;
[tide === Tide.Low, Tide.Low < Tide.High, Size.Small < Size.Large, maybe === Wind.North, open === "calm"];
[maybe === undefined, null === maybe, tide === true, tide === loose, maybe === text, tide === "n", maybe === 1];
[level === 1, tide + 1, tide & 1];
export {};
