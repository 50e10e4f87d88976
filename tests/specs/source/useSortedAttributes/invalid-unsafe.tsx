<Cell row={take()} column={take()} />;
<Table select={(row) => row.total} format={(total) => total.toFixed(2)} />;
