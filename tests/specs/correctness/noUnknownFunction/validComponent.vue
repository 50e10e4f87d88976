<!-- should not generate diagnostics -->
<style>
.a { color: v-bind(tint); }
</style>
