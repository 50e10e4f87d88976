// should not generate diagnostics
<input name="zip" autoComplete="postal-code" />;
<input autoComplete="shipping country" />;
<input autoComplete="section-gift billing mobile tel" />;
<input autoComplete="username webauthn" />;
<input autoComplete={purpose} />;
<TextField autoComplete="zip" />;
