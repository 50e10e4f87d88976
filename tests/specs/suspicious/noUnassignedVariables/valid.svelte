<!-- should not generate diagnostics -->
<script>
  export let asProp;
  show(asProp);
</script>
