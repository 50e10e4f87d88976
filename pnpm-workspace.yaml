# Without this list, pnpm takes the example for a member, and installs again before every script.
packages:
  - .
verifyDepsBeforeRun: install
# The tests install their own copies of ESLint.
autoInstallPeers: false
ignoredBuiltDependencies:
  - esbuild
overrides:
  # Only its table of properties is read, so Stylelint itself is not needed.
  stylelint-config-recess-order>stylelint: "-"
  stylelint-config-recess-order>stylelint-order: "-"
  # Only its copy of the SARIF schema is read.
  "@microsoft/jest-sarif>ajv": "-"
  "@microsoft/jest-sarif>chalk": "-"
  "@microsoft/jest-sarif>sync-fetch": "-"
