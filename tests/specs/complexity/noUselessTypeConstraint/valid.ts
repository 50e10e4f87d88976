// should not generate diagnostics
type Keyed<Key extends string> = { [Each in any]: Key };
