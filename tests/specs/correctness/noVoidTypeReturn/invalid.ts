function save(draft: Draft): void {
  return store.put(draft);
}
