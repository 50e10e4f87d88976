<script lang="ts">
interface OwnedByComponent {}
</script>
