// should not generate diagnostics
<span role={"switch"} />;
