/* should not generate diagnostics */
React.forwardRef((props, ref) => draw(props, ref));
