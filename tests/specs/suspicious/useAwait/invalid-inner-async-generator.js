async function loadStock() {
  return run(async function* () {
    yield* readShelves();
  });
}
