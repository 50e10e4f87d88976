verifyDepsBeforeRun: install
ignoredBuiltDependencies:
  - esbuild
overrides:
  # Only its table of properties is read, so Stylelint itself is not needed.
  stylelint-config-recess-order>stylelint: "-"
  stylelint-config-recess-order>stylelint-order: "-"
