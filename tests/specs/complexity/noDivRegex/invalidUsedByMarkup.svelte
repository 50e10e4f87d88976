<script>
const assignment = /=\w+/;
</script>
<input pattern={assignment.source} />
