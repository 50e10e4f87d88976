<style scoped>
.card:not-from-vue { top: 0; }
</style>
