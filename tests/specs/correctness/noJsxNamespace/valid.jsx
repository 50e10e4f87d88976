// should not generate diagnostics
<rect width={4} height={4} />;
<use xlink:href="#star" />;
<Shapes.Rect />;
