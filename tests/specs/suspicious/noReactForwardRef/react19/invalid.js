React.forwardRef((props, ref) => draw(props, ref));
