// should not generate diagnostics
/// <reference types="node" />
