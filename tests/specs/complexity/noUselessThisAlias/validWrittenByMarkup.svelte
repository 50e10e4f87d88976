<!-- should not generate diagnostics -->
<script>
let host = this;
</script>
<button on:click={() => (host = null)}>Forget</button>
