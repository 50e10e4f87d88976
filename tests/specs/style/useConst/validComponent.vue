<!-- should not generate diagnostics -->
<script setup>
let total = 1;
show(total);
</script>
