<script>
notReactive: { connect(); }
</script>
