const SAVE = "SAVE";
dispatch(SAVE);
const LOAD = "LOAD", limit = 3;
register({ LOAD });
const AS_VALUE = "AS_VALUE";
dispatch({ type: AS_VALUE });
