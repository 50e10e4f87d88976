<script setup lang="ts">
import { Cell } from "./cell.js";
start();
</script>
