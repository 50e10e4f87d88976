<p className={twMerge("p-2 bold p-2")} />;
<p className={["row wide row", size].join(" ")} />;
<p className={clsx({ "row row": first, wide: second })} />;
<p className="p-2 p-4 p-2" />;
