<li class=" row  open row " tw={wide ? "a b a b" : ""} />;
<li className={cx({ "row row": open }, `${size} row row ${tone}`)} />;
styles`row
  row`;
