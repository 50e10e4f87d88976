// should not generate diagnostics
<a href="/inbox"><i className="icon-mail" aria-hidden /> Inbox</a>;
<a href="/inbox">{label}</a>;
<a href="/inbox"><MailIcon /></a>;
<a href="/inbox" children="Inbox" />;
<a {...link} />;
<Tab as={<a href="/inbox" />}>Inbox</Tab>;
<a href="/inbox" innerHTML={markup} />;
