// should not generate diagnostics
<script setup lang="ts">
import Dialog from "./Dialog.vue";
let usedInTemplate: typeof Dialog;
</script>
<template><Dialog /></template>
