// should not generate diagnostics
canvas.width = 640;
sizes.with(0, 640);
