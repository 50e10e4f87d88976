<script setup lang="ts">
const inTemplate = new Array();
</script>
<template>{{ inTemplate }}</template>
