/* should not generate diagnostics */
<Select options={towns.map(toOption)} />;
<p>{towns.map(nameOf).join(", ")}</p>;
<ul>{towns.map(toItem, secondArgument)}</ul>;
<ul>{...spreadChildren.map(toItem)}</ul>;
