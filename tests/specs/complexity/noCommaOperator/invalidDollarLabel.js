$: clear(), reload();
