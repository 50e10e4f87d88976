// should not generate diagnostics
export function behavesLikeAList(list) {
  it("starts empty", () => expect(list).toHaveLength(0));
}
