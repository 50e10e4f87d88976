const { defaultInPattern = 1 } = load();
defaultInPattern.toFixed();
enum Level { Low }
function ofEnum(level: Level) { return level.toFixed(); }
function ofCallback(compute: Compute): number { return compute().toFixed().length; }
