<!-- should not generate diagnostics -->
<script>
// Nothing to set up yet.
</script>
<template><p>The script may be empty.</p></template>
