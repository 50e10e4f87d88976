// should not generate diagnostics
await (page).$eval("canvas", measure);
await page!.$eval("canvas", measure);
await (page as Page).$eval("canvas", measure);
await page["$eval"]("canvas", measure);
