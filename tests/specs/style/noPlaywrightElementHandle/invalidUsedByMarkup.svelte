<script>
const handle = await page.$("#shown");
</script>
<Inspector {handle} />
