<Tab title={"Q & A"} icon=<></>>{"Ask" /* short */}</Tab>;
<h1>
  {"Welcome"}
</h1>;
