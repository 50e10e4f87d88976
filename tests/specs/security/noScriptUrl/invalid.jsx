<a href="javascript:window.print()">Print</a>;
<Link href={" JavaScript:;"} />;
React.createElement("a", { href: "javascript:window.print()" });
