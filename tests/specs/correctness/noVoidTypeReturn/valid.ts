// should not generate diagnostics
function save(draft: Draft): void {
  if (draft.isEmpty) return;
  return void store.put(draft);
}
