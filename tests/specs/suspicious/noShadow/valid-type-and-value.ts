// should not generate diagnostics
const Tag = Symbol();
type Tag = typeof Tag;
namespace Inner { export type Tag = string; }
