// should not generate diagnostics
import { useStore } from "@builder.io/qwik";
import { useSettings } from "./settings";
const notCalled = useStore;
const notFromQwik = useSettings();
