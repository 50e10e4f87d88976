<!-- should not generate diagnostics -->
<script>
  let className;
  export { className as class };
  show(className);
</script>
