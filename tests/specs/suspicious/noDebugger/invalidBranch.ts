if (isBroken) debugger;
