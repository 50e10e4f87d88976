<nav tone="gap-2 flex" className="gap-2 grid" />;
join({ "gap-2 flex": true }, cn("gap-2 grid"));
recipe({ base: "gap-2 flex" }, cva("gap-2 grid"));
