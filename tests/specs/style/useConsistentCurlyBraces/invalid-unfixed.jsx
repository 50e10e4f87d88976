<h1>
  {"Snow"}
  {"ball"}
</h1>;
<h2>
  {" indented"}
</h2>;
<b>{"US$"}{total}</b>;
<p>
  text on the line before
  {"would gain a space"}
</p>;
<p>
  {"would gain a space"}
  text on the line after
</p>;
