<!-- should not generate diagnostics -->
<script setup>
let owner = this;
</script>
<template><button @click="owner = null" /></template>
