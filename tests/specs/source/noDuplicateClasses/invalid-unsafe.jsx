<p className={css({ margin: "0 4px 0 8px" })} />;
<p className={css`padding: 0 1em 0 2em;`} />;
<p className={mode === `on off on` ? "lit" : ""} />;
<p className="hover:(flex bold wide) focus:(grid bold tall)" />;
<p className={twMerge("p-2 px-4 p-2")} />;
<Card className="block flex block" />;
<p className={clsx({ "row row": first, row: second })} />;
