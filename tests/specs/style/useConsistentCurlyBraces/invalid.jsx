<Tab title={"Q & A"} icon=<></>>{"Ask" /* short */}</Tab>;
<h1>
  {"Welcome"}
</h1>;
<p>text on the {"same"} line</p>;
<p>
  text that touches{"it"}
</p>;
<p>
  {"before an expression"}
  {total}
</p>;
<p>{/* leading comment */ "Ask"}</p>;
