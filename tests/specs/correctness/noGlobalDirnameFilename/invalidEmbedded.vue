<script>
log(__dirname);
</script>
