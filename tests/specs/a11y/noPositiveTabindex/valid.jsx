// should not generate diagnostics
<input name="city" tabIndex={0} />;
<input tabIndex={-2} />;
<input tabIndex={order} />;
const settings = { tabIndex: 4 };
<input name="without-value" tabIndex />;
