/** @jsxImportSource solid-js */
<b className="count" />;
