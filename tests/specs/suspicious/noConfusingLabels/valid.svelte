<!-- should not generate diagnostics -->
<script>
  $: total = price * quantity;
</script>
