<a href="/inbox"><i className="icon-mail" aria-hidden /></a>;
<a href="/inbox" />;
<a href="/inbox"><>{""}</></a>;
<a href="/inbox" aria-hidden="true">Inbox</a>;
<div title={<a href="/not-given-to-a-component" />} />;
