<span onClick={dismiss}>Close</span>;
<a onMouseDown={startDrag}>Move</a>;
<li role="presentation" onKeyDown={navigate} />;
<hgroup onClick={expand}>Its role is not announced</hgroup>;
