<script>
const octal = "\0" + "1" + rest;
const closing = body + "</scr" + "ipt>";
</script>
