// should not generate diagnostics
import { useLocation } from "@builder.io/qwik-city";
import { routeLoader$ } from "./own-router";
const notAFactory = useLocation();
const fromAnotherModule = routeLoader$(() => listOrders());
