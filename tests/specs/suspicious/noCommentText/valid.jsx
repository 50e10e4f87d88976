// should not generate diagnostics
<footer>{/* add the imprint */}</footer>;
<footer>https://shop.example</footer>;
<footer>{"// shown on purpose"}</footer>;
