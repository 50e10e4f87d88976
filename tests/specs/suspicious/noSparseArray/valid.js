// should not generate diagnostics
const podium = ["gold", undefined, "bronze"];
const [, silver] = ["gold", "silver",];
