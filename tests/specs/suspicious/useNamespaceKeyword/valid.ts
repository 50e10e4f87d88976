// should not generate diagnostics
namespace Geometry {}
declare module "geometry" {}
