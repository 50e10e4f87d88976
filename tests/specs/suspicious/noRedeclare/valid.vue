<!-- should not generate diagnostics -->
<script>
const inBothScripts = 1;
</script>
<script setup>
const inBothScripts = 2;
</script>
