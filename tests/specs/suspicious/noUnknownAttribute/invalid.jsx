<label class="wide" for="age" aria-lable="Age" />;
<circle stroke-width={2} viewBox="0 0 8 8" />;
<button popoverTarget="menu" data-xml="1" />;
const oldSpellingInWrongCase = <button popoverTARGET="menu" />;
const dataInWrongCase = <p DATA-id="7" />;
const tooNewForItsOwnTag = <iframe credentialless />;
