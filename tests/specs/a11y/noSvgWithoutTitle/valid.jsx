// should not generate diagnostics
<svg viewBox="0 0 8 8"><title>Minus</title><path d="M0 4h8" /></svg>;
<svg aria-hidden="true"><path d="M0 4h8" /></svg>;
<svg role="none"><path d="M0 4h8" /></svg>;
<svg aria-label={name}><path d="M0 4h8" /></svg>;
<svg aria-labelledby="caption"><text id="caption">Minus</text></svg>;
<svg {...icon} />;
<svg> <title>After a space</title></svg>;
<svg>Text comes first<title>Minus</title></svg>;
