/* should not generate diagnostics */
const isFull = cart.size >= 10;
<p hidden={saved && draft}>{isFull && <Warning />}</p>;
<p>{user && user.can?.("edit") && <Edit />}</p>;
<p>{error instanceof Error && error.message}</p>;
<p>{title || "Untitled"}{ready ? <Preview /> : null}</p>;
