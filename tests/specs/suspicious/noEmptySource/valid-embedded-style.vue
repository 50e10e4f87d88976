<!-- should not generate diagnostics -->
<template><p>The style may be empty.</p></template>
<style>
</style>
