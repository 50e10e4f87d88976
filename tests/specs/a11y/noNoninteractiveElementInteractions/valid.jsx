/* should not generate diagnostics */
<a href="/help" onClick={track}>Help</a>;
<li role="tab" onKeyDown={move} />;
<ul role="none" onClick={close} />;
<section aria-hidden="true" onClick={close} />;
<p contentEditable onKeyUp={save} />;
<dialog onKeyDown={trap} />;
<form onSubmit={send} onClick={undefined} />;
<Card onClick={open} />;
<ul role="presentation" onClick={close} />;
<custom-element role="note" onClick={open} />;
<p contentEditable={true} onKeyUp={save} />;
<p contentEditable="true" onKeyUp={save} />;
