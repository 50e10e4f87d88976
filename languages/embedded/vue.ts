import type { CodeElement } from "./elements.js";
import { namesUsedBy, textOutside } from "./markup-names.js";
import { extensionOf, type Program, typeParametersOf } from "./scripts.js";

const COMPILER_MACROS = [
  "defineEmits",
  "defineExpose",
  "defineModel",
  "defineOptions",
  "defineProps",
  "defineSlots",
  "withDefaults",
];

/** `<script>` and `<script setup>` share a scope, which the template and `v-bind()` in styles can see. */
export function vueProgram(text: string, scripts: readonly CodeElement[]): Program {
  return {
    regions: scripts,
    extension: extensionOf(scripts),
    globals: [...COMPILER_MACROS, ...typeParametersOf(scripts, "generic")],
    embedding: { framework: "vue", ...namesUsedBy(textOutside(text, scripts)) },
  };
}
