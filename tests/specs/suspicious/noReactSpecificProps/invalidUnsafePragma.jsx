/** @jsxImportSource @emotion/react */
<b className="count" />;
