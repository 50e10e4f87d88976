debugger;
if (stuck) debugger;
