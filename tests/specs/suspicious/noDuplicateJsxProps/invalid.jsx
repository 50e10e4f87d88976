<input className="wide" name="town" className="invalid" />;
<use xlink:href="#a" xlink:href="#b" x={1} x={2} x={3} />;
