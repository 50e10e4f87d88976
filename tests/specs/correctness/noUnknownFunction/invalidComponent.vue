<style>
.not-v-bind { color: bind(tint); }
</style>
