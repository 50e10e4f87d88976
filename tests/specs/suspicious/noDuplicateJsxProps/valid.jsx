// should not generate diagnostics
<input className="wide invalid" name="town" />;
<use href="#a" xlink:href="#a" {...position} {...size} />;
