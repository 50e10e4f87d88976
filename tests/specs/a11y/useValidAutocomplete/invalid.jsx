<input name="zip" autoComplete="zip" />;
<input autocomplete="shipping" />;
<input autoComplete="mobile bday" />;
<input autoComplete="username unknown-suffix" />;
