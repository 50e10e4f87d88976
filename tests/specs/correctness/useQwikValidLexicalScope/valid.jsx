// should not generate diagnostics
const close = $(() => { isOpen.value = false; });
export const useDialog = () => useSignal(false);
