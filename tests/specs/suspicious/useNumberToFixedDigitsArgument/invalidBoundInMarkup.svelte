<script>
let amount = 0;
const label = () => amount.toFixed();
</script>
<Picker bind:value={amount} />
