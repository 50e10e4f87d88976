<td></td>;
<Cell></Cell>;
