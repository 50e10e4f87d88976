<!-- should not generate diagnostics -->
<script>
export function focus() {}
function onclick() {}
</script>
<button onclick={onclick} />
