<Table<Row> rows={rows}></Table>;
<canvas
  width={640} // pixels
></canvas>;
