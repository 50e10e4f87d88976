import { component$, useStore } from "@builder.io/qwik";
const cart = useStore({ lines: [] });

function Basket() { return useStore({}); }
component$(() => { onIdle(() => useStore({})); });
