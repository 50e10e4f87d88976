<p className={cva({ compact: "row row", row: "wide" })} />;
