verifyDepsBeforeRun: install
ignoredBuiltDependencies:
  - esbuild
