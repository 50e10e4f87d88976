// should not generate diagnostics
<script>
  let boundByMarkup;
  boundByMarkup = "";
</script>
<input bind:value={boundByMarkup} />
