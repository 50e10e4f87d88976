// should not generate diagnostics
async function loadStock() {
  return run(function* () {
    return yield* readShelves();
  });
}
