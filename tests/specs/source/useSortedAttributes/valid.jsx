// should not generate diagnostics
<Slider step={5} {...props} Mark="a" mark9="b" mark10="c" />;
