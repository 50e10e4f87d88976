<!-- should not generate diagnostics -->
<script>
const host = this;
</script>
<p>{host}</p>
