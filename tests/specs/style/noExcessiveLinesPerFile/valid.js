// should not generate diagnostics
serve(`tea
and
cake`);
