<!-- should not generate diagnostics -->
<script setup>
const IN_TEMPLATE = "IN_TEMPLATE";
dispatch(IN_TEMPLATE);
</script>
<template>{{ IN_TEMPLATE }}</template>
