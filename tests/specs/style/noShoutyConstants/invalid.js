const SAVE = "SAVE";
dispatch(SAVE);
const LOAD = "LOAD", limit = 3;
register({ LOAD });
