// should not generate diagnostics
<button type="submit">Pay</button>;
<a href="/help" accessKey={undefined}>Help</a>;
<MenuEntry accessKey="p" />;
<button type="button" accessKey>Names no key</button>;
