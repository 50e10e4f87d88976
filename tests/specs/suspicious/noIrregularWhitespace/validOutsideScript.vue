<!-- should not generate diagnostics -->
<template><p>12 kg</p></template>
<script>
const weight = 12;
</script>
