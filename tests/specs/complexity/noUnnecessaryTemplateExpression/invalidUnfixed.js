// As a string, this would be a directive.
`use ${"strict"}`;
