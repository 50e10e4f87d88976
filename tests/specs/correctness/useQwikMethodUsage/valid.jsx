// should not generate diagnostics
import { component$, useStore } from "@builder.io/qwik";
const Basket = component$(() => <Lines cart={useStore({ lines: [] })} />);

function useCart() { return useStore({ lines: [] }); }
const useWishes = () => useStore([]);
useLogging();
