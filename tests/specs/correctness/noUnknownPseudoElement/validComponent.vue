<!-- should not generate diagnostics -->
<style scoped>
.card ::v-deep p { top: 0; }
</style>
