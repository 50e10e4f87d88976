/* should not generate diagnostics */
<File path="logs\
today" />;
