/* should not generate diagnostics */
<p title="Account">
  {"Signed in as"} {user}
</p>;
