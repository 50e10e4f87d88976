import { describe, expect, test } from "vitest";
import { builtinPlugins } from "../../rules/registry.generated.js";
import { fixAs, lintAs } from "./harness.js";

const rulesNamed = (...names) =>
  builtinPlugins.flatMap(({ rules }) => rules).filter(({ name }) => names.includes(name));
const markers = rulesNamed("noDebugger", "noImportantStyles");
const usage = rulesNamed("noUnusedImports", "noUnusedVariables", "noUndeclaredVariables", "useConst", "useImportType");

describe("finds the code", () => {
  test.each([
    [
      "a.vue",
      '<script lang="ts">debugger</script>\n<script setup lang="ts" generic="T extends A<B>">\ndebugger</script>',
      [1, 3],
    ],
    ["a.vue", "<template><template>\n<script>debugger</script></template></template>\n<script>debugger</script>", [3]],
    ["a.svelte", '<script module>debugger</script>\n{"<script>debugger</script>"}\n<script>debugger</script>', [1, 3]],
    ["a.astro", "---\ndebugger;\n---\n<p>---</p>\n<script>debugger; let a: B</script>", [2, 5]],
    [
      "a.html",
      "<!-- <script>debugger</script> -->\n<SCRIPT>debugger</SCRIPT>\n<script type=module>debugger</script>",
      [2, 3],
    ],
    [
      "a.html",
      '<script type="application/json">{"a": 1, "b": 2}</script><textarea><script>debugger</script></textarea>',
      [],
    ],
    ["a.html", "<script>debugger; let user = {{ user }};</script>", []],
  ])("in %s: %j", async (name, text, lines) => {
    expect(await lintAs(name, text, markers)).toEqual(lines.map((line) => `${line}:noDebugger`));
  });

  test("in plain styles only", async () => {
    const text =
      '<style lang="scss">a { top: $x !important }</style>\n<style scoped>a /deep/ b { top: 0 !important }</style>';
    expect(await lintAs("a.vue", text, markers)).toEqual(["2:noImportantStyles"]);
  });

  test("and reports its syntax errors in place", async () => {
    expect(
      await lintAs("a.vue", "<template />\n<script>\nlet = = 1</script>\n<style>a { top }</style>", markers),
    ).toEqual(["3:parse", "4:parse"]);
  });
});

test("fixes leave the markup, its emoji and its line ends alone", async () => {
  const page = (script, style) =>
    `<p>😀</p>\r\n<script>\r\n${script}go();\r\n</script>\r\n<style>a { top: 0${style} }</style>\r\n`;
  expect(await fixAs("a.svelte", page("debugger;\r\n", " !important"), ...markers)).toBe(page("", ""));
});

test("suppression comments work in scripts and styles", async () => {
  const text = `<script>
// biome-ignore lint/test/noDebugger: why
debugger</script><style>
/* biome-ignore lint/test/noImportantStyles: why */
a { top: 0 !important }</style>`;
  expect(await lintAs("a.html", text, markers)).toEqual([]);
});

describe("what only the markup or the framework uses is left alone", () => {
  test.each([
    [
      "a.vue",
      `<script setup lang="ts" generic="Row">
import DatePicker from "./DatePicker.vue";
import { vFocus } from "./focus";
defineProps<{ rows: Row[]; picker: typeof DatePicker }>();
let date = "";
let clicks = 0;
const tint = "teal";
</script>
<template><date-picker v-focus v-model="date" @click="clicks++" /></template>
<style>p { color: v-bind(tint) }</style>`,
    ],
    [
      "a.svelte",
      `<script lang="ts">
import { fade } from "svelte/transition";
import Icon from "./Icon.svelte";
import { count } from "./stores";
export let low = 0, high = 9, icon: Icon;
let className = "";
export { className as class };
let input: Element;
$: doubled = $count * 2;
</script>
<input bind:this={input} transition:fade {...$$restProps} value={doubled}><Icon />`,
    ],
    [
      "a.svelte",
      `<script>
let { label, isReady = $bindable(false) } = $props();
let clicks = $state(0);
$effect(() => { isReady = true; });
</script>
<button onclick={() => clicks += 1}>{label}</button>`,
    ],
    [
      "a.astro",
      `---
import Layout from "./Layout.astro";
interface Props { title: string }
const { title } = Astro.props;
if (!title) return Astro.redirect("/");
---
<Layout {title} />`,
    ],
    ["a.html", '<script>let clicks = 0; function count() {}</script><script>count()</script><p onclick="clicks++">'],
  ])("in %s (%#)", async (name, text) => {
    expect(await lintAs(name, text, usage)).toEqual([]);
  });

  test("but what nothing uses is reported", async () => {
    const text =
      '<script setup>\nimport Used from "a";\nimport Spare from "b";\n</script>\n<template><Used /></template>';
    expect(await lintAs("a.vue", text, usage)).toEqual(["3:noUnusedImports"]);
  });
});

test("Svelte's `$:` is no label, and declares a variable even where a global has that name", async () => {
  const rules = rulesNamed("noGlobalAssign", "noRestrictedGlobals", "noUndeclaredVariables", "noConfusingLabels");
  const text = "<script>\n$: status = 1;\n$: error = status;\nlength = error;\n</script>";
  expect(await lintAs("a.svelte", text, rules)).toEqual(["4:noGlobalAssign"]);
});
