// should not generate diagnostics
dispatch("SAVE");
export const LOAD = "LOAD";
dispatch(LOAD);
const STOP = "STOP";
dispatch(STOP, STOP);
