<Cell title={translate("total")} column={props.column} />;
<Field onFocus={(event) => track(event)} onBlur={(event) => track(event)} />;
<div render={(row) => row.total} format={(total) => total.toFixed(2)} />;
