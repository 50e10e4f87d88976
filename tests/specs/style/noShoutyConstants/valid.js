// should not generate diagnostics
dispatch("SAVE");
export const LOAD = "LOAD";
dispatch(LOAD);
const STOP = "STOP";
dispatch(STOP, STOP);
const OTHER_TEXT = "RESET";
dispatch(OTHER_TEXT);
const lowerCase = "lowerCase";
dispatch(lowerCase);
let NOT_CONSTANT = "NOT_CONSTANT";
dispatch(NOT_CONSTANT);
const NOT_A_STRING = create();
dispatch(NOT_A_STRING);
