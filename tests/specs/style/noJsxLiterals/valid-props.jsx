/* should not generate diagnostics */
<Hint side="top" content={<b>Required</b>} />;
