<script>
  let notAProp;
  show(notAProp);
</script>
