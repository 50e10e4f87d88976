// should not generate diagnostics
<div onScrollEnd={settle} onScrollEndCapture={settle} />;
<link precedence="high" blocking="render" />;
<input dirName="town.dir" />;
<p about="#shop" datatype="xsd:string" inlist="" prefix="og:" resource="#till" typeof="Store" vocab="/terms" />;
<div onAnimationIterationCapture={count} onResizeCapture={fit} />;
