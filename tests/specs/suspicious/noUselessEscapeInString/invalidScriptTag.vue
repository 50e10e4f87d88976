<script>
const closing = "<\/script>";
</script>
