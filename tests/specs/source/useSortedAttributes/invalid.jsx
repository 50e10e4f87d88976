<Slider
  // In percent.
  step={5}
  disabled // until loaded
  {...props}
  mark10="b"
  mark9="a"
/>;
<input value="x"required />;
<NoInferenceInJavaScript select={(row) => row.total} format={(total) => total.toFixed(2)} />;
