<p className={format("row wide row".trim())} />;
<p className={(() => "row wide row")()} />;
