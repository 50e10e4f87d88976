<ul role="list" />;
<menu role="list" />;
