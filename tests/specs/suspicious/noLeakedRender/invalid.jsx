const nothing = 0;
<p>{cart.size && <Checkout />}</p>;
<p>{nothing && <Checkout />}</p>;
<p>{(saved ?? draft) && title && <Preview />}</p>;
<p>{ready ? <Preview /> : fallback}</p>;
const fromParameter = (count) => <p>{count && <Checkout />}</p>;
const negatedNumber = <p>{-balance && <Debt />}</p>;
const zeroLiteral = <p>{0 && <Checkout />}</p>;
