import { routeLoader$ } from "@builder.io/qwik-city";
export const useOrders = routeLoader$(() => listOrders());
