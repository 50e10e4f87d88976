<!-- should not generate diagnostics -->
<script>
;
</script>
<template><p>Only markup</p></template>
