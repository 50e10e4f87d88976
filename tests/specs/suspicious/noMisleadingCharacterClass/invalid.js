const fruit = /[🍎🍐]/;
use(/[e\u0308]/, /[\u{1F44B}\u{1F3FD}]/u, /[🇳🇴]/u, /[\u{1F9D1}\u200D\u{1F680}]/u);
use(/[🍎]\-/);
const markAfterRange = /[a-e\u0308]/;
