function save(draft: Draft): void {
  return store.put(draft);
}
function otherOperator(): void { return !store.isEmpty; }
