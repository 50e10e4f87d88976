<input type="hidden" tabIndex="0" />;
<label tabIndex="0" />;
