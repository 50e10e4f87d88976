/* should not generate diagnostics */
<Select options={towns.map(toOption)} />;
<p>{towns.map(nameOf).join(", ")}</p>;
