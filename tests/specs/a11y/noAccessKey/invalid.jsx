<button type="submit" accessKey="p">Pay</button>;
<a href="/help" accessKey={shortcut}>Help</a>;
