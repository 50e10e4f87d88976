/* should not generate diagnostics */
declare var releaseTag: string;
export var locale: string;
declare module "clock" {
  export var offset: number;
}
declare global {
  namespace Telemetry {
    var sampleRate: number;
  }
}
