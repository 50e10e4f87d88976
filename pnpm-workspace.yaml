# Without this list, pnpm takes the example for a member, and installs again before every script.
packages:
  - .
verifyDepsBeforeRun: install
ignoredBuiltDependencies:
  - esbuild
overrides:
  # Only its table of properties is read, so Stylelint itself is not needed.
  stylelint-config-recess-order>stylelint: "-"
  stylelint-config-recess-order>stylelint-order: "-"
