useVisibleTask$(() => drawChart(canvas.value));
useVisibleTask$(measure, { strategy: "document-ready" });
