// should not generate diagnostics
namespace Geometry {}
declare module "geometry" {}
namespace Loader { export const id = module.id; }
