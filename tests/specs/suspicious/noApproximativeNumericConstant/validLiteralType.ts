// should not generate diagnostics
type Half = 3.14159;
type Back = -3.14159;
