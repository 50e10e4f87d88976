rows.flatMap((row) => row);
rows?.flatMap(function (row) { return row; });
