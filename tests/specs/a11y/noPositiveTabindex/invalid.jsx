<input name="city" tabIndex={3} />;
<Field tabIndex="12" />;
React.createElement("select", { tabIndex: +2 });
