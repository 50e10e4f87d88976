interface KeptToThisFile {}
namespace Inner { interface KeptToNamespace {} }

export interface OpenToPlugins {}
interface ExportedLater {}
export type { ExportedLater };

namespace Split { export interface Merged {} }
namespace Split { export interface Merged { size: number } }
