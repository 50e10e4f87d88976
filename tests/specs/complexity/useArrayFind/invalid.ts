// should generate diagnostics
declare const delays: number[] | undefined;
delays?.filter((days) => days > 7)[0];
delays?.filter(Boolean).at(0);
const ofUnknownType = (list) => list.filter(Boolean)[0];
