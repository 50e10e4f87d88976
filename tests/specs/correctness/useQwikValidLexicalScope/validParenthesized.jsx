// should not generate diagnostics
const close = (() => { isOpen.value = false; });
