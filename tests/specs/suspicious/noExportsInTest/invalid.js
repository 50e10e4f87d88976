export const sampleOrder = { id: 7 };
it("has an id", () => expect(sampleOrder.id).toBe(7));

module.exports.sampleOrder = sampleOrder;
