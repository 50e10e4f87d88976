<h1>
  {"Snow"}
  {"ball"}
</h1>;
<h2>
  {" indented"}
</h2>;
<b>{"US$"}{total}</b>;
