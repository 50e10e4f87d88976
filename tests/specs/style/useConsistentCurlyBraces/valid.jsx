/* should not generate diagnostics */
<Csv separator={"\t"} space={"&nbsp;"} name={`list`} />;
<pre>{" "}{"\n"}{"x > 1"}{"// note"}</pre>;
<Tab hiddenByParentheses={("Ask")} />;
