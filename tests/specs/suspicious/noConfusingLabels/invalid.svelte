<script>
  notReactive: total = price * quantity;
</script>
