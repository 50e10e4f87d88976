<nav class="gap-2 flex" className={"gap-2 flex"} />;
<nav className={isOpen ? "gap-2 flex" : (isWide && "gap-2 grid") || ("gap-2 block" as string)} />;
<nav className={["gap-2 flex", ...["gap-2 grid"], { "gap-2 block": isOpen, [`gap-2 table`]: isWide }]} />;
twMerge((log(), "gap-2 flex"), (last = "gap-2 grid"), await "gap-2 block");
tw.nav.wide`gap-2 flex ${isOpen ? "gap-2 grid" : ""}`;
cva("gap-2 flex", { variants: { size: { wide: ["gap-2 grid", { "gap-2 block": true }] } } });
tv({ base: "gap-2 flex", slots: { icon: "gap-2 grid" } });
tv({ compoundVariants: [{ class: "gap-2 flex" }], compoundSlots: [{ className: { icon: "gap-2 grid" } }] });
