<!-- should not generate diagnostics -->
<style scoped>
.card :deep(p), :slotted(p), :global(.dark) { top: 0; }
</style>
