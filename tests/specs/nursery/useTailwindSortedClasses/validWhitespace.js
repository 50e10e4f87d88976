/* should not generate diagnostics */
cn("", "  ", "flex flex", `${lead}  ${tail}`, lead + " " + tail);
cn(`${lead}gap-2 flex`, `gap-2 flex${tail}`, `${lead}gap-2${tail}`, `${lead} flex gap-2 ${tail}`);
