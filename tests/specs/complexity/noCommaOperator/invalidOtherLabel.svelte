<script>
refresh: clear(), reload();
</script>
