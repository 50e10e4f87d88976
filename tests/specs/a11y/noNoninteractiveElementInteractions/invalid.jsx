<h3 onKeyUp={rename}>Draft</h3>;
<img alt="Map" src={map} onError={retry} />;
<span role="status" onMouseEnter={pause} />;
<p contentEditable={false} onDrop={attach} />;
