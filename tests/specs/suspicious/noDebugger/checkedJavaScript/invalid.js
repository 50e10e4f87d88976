if (isStuck) debugger;
