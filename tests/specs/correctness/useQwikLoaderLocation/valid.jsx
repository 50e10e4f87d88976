// should not generate diagnostics
import { globalAction$ } from "@builder.io/qwik-city";
export const useSignOut = globalAction$(() => signOut());
