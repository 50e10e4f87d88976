/* should not generate diagnostics */
const isFull = cart.size >= 10;
<p hidden={saved && draft}>{isFull && <Warning />}</p>;
<p>{user && user.can?.("edit") && <Edit />}</p>;
<p>{error instanceof Error && error.message}</p>;
<p>{title || "Untitled"}{ready ? <Preview /> : null}</p>;
const isBeta = false;
const columns = 3;
const offset = -1;
const fromLiterals = <p>{isBeta && <Badge />}{columns && <Grid />}{offset && <Shift />}{"on" && <Lamp />}</p>;
const negated = <p>{!cart.size && <Empty />}</p>;
const keyTest = <p>{"error" in reply && <Warning />}</p>;
const trustedInParentheses = <p>{(isFull) && <Warning />}</p>;
const andHiddenByParentheses = <p>{(cart.size && <Checkout />)}</p>;
const choiceHiddenByParentheses = <p>{(ready ? <Preview /> : fallback)}</p>;
const alternateHiddenByParentheses = <p>{ready ? <Preview /> : (fallback)}</p>;
