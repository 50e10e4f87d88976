// should not generate diagnostics
<Layout>
  <Checkout />
</Layout>;

<p><b>Fast</b>; <b>cheap</b>{";"}</p>;
const otherPunctuation = <p><b>Fast</b>,
  cheap</p>;
