<!-- should not generate diagnostics -->
<script setup>
const route = useRoute();
</script>
