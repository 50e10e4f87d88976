<svg viewBox="0 0 8 8"><path d="M0 4h8" /></svg>;
<svg role="img"><title /><path d="M0 4h8" /></svg>;
<svg><path d="M0 4h8" /> <title>Minus</title></svg>;
<svg aria-labelledby="caption"><text id="other">Minus</text></svg>;
<svg id="without-children"></svg>;
