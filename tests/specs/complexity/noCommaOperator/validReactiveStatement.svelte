<!-- should not generate diagnostics -->
<script>
$: query, reload();
</script>
