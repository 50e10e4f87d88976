// should not generate diagnostics
useOn("qvisible", $(() => drawChart(canvas.value)));
useVisibleTask$(measure, { strategy: "document-idle" });
