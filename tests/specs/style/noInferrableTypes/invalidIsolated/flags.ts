export let computed: boolean = !ready;
export let literal: boolean = true;
