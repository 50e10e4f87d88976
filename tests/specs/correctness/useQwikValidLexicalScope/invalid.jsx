const close = () => { isOpen.value = false; };
