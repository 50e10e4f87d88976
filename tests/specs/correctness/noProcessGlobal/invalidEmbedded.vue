<script setup>
const version = process.env.VERSION;
</script>
