// should not generate diagnostics
it("rounds half up", (context) => context.skip());
it.skip("exports to PDF");
it.todo("imports from CSV");
cursor.skip(20);
function leave(xit) {
  xit("now", () => {});
}
it.skip(`exports to ${format}`);
xit(titleAlone);
xit.each(amounts)("rounds %d", () => {});
