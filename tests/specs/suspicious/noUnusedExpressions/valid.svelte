<!-- should not generate diagnostics -->
<script>
  $: { dependency; refresh(); }
  $effect(() => { dependency; refresh(); });
</script>
