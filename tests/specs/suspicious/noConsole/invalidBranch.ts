if (isVerbose) console.log("saved");
