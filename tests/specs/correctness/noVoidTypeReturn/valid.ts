// should not generate diagnostics
function save(draft: Draft): void {
  if (draft.isEmpty) return;
  return void store.put(draft);
}
function voidInAUnion(): void | number { return 1; }
function voidAsArgument(): Promise<void> { return store.flush(); }
const castToVoid = () => (store.flush() as void);
