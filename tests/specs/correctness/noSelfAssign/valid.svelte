<!-- should not generate diagnostics -->
<script>
items.push(item);
items = items;
</script>
