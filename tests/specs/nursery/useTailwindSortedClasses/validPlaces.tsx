/* should not generate diagnostics */
<nav title="gap-2 flex" svg:class="gap-2 flex" className />;
<nav className={"gap-2 flex" && label("gap-2 flex")} />;
<nav className={mode === "gap-2 flex" ? styles["gap-2 flex"] : () => "gap-2 flex"} />;
cn({ wide: "gap-2 flex", "gap-2 flex"() {}, get "gap-2 grid"() { return 1; } });
cn(("gap-2 flex", last), (last -= "gap-2 flex"), /gap-2 flex/, [, 1]);
cn(`${["gap-2 flex"]} ${{ "gap-2 flex": true }}`, last + ["gap-2 flex"], other`gap-2 flex`);
ui.cn("gap-2 flex");
cn[kind]("gap-2 flex");
(cn)("gap-2 flex");
(tw.nav)`gap-2 flex`;
cn()("gap-2 flex");
tv({ "gap-2 flex": true, defaultVariants: { class: "gap-2 flex" }, variants: { [size]: "gap-2 flex" } });
tv({ compoundVariants: ["gap-2 flex", `gap-2 flex`, last + "gap-2 flex", { base: "gap-2 flex" }] });
cn(mode === "gap-2 flex");
