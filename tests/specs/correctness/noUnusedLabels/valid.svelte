<!-- should not generate diagnostics -->
<script>
$: { log(reactive); }
</script>
