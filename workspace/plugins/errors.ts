/** A plugin, or a module that it imports, cannot be loaded. The message says which and why. */
export class PluginError extends Error {
  override readonly name: string = "PluginError";
}

/** A plugin that was written for Biome itself. That is valid configuration, which only Biome can run. */
export class ForeignPluginError extends PluginError {
  readonly code = "FOREIGN_PLUGIN";
}
