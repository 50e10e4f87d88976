/* should not generate diagnostics */
function castsTheResult() { const Cast = memo(Row) as typeof Row; }
