<span role="text" />;
<Member role="admin" />;
<span role="admin" />;
