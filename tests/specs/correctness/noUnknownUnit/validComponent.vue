<!-- should not generate diagnostics -->
<style>
.card { @apply 2xl:flex; }
</style>
