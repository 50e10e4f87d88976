import { globalAction$, routeAction$, routeLoader$ } from "@builder.io/qwik-city";
export const useUser = routeLoader$(() => currentUser());
export const orders = routeLoader$(() => listOrders());
const useCancel = routeAction$((form) => cancel(form));
export const useSignOut = globalAction$(signOut);
routeLoader$(() => neverNamed());
