<script>
  notReactive;
  other: { underOtherLabel; }
  onMount(() => { inOtherCall; });
</script>
