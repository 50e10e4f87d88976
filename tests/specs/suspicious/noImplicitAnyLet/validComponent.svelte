<!-- should not generate diagnostics -->
<script lang="ts">
let canvas;
</script>
