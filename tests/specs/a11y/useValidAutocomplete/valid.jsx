// should not generate diagnostics
<input name="zip" autoComplete="postal-code" />;
<input autoComplete="shipping country" />;
<input autoComplete="section-gift billing mobile tel" />;
<input autoComplete="username webauthn" />;
<input autoComplete={purpose} />;
<TextField autoComplete="zip" />;
<input name="without-value" autoComplete />;
<input name="empty" autoComplete="" />;
<input autoComplete="billing postal-code" />;
