const nothing = 0;
<p>{cart.size && <Checkout />}</p>;
<p>{nothing && <Checkout />}</p>;
<p>{(saved ?? draft) && title && <Preview />}</p>;
<p>{ready ? <Preview /> : fallback}</p>;
