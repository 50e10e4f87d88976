<!-- should not generate diagnostics -->
<script>
let field = this;
</script>
<input bind:this={field} />
