// No fix, since each would change how the parts join.
cn("flex " + extra, extra + " flex");
cn("gap-2 flex" + suffix);
cn(lead + (isOpen ? " flex" : ""), lead + (given || " flex"), lead + (" flex" + tail), lead + "flex " + tail);
cn((all += " flex"), lead + (all = " flex"), lead + (log(), await " flex"));
cn(`flex${isOpen ? " gap-2" : ""}`, `${isOpen ? "flex " : ""}gap-2`);
cn(`${lead}${" flex"}`, `${"flex "}${tail}`, lead + `${" flex"}`, lead + ` flex`);
cn("gap-2 fl\
ex flex");
cn(`${lead}
…  flex`);

// These edges meet nothing, or a space.
cn(" flex" + suffix, prefix + "flex ", (all += "flex "), (all = " flex"));
cn(prefix + "tall gap-2 flex z-10 hover:bg-white" + suffix);
cn(`flex ${isOpen ? " gap-2 " : ""} p-1`, `${" flex "}`);
