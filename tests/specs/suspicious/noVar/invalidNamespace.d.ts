/* should generate diagnostics */
declare module "clock" {
  namespace Zones {
    var home: string;
  }
}
