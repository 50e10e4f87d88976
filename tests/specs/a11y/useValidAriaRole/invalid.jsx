<div role="popup" />;
<div role="landmark" />;
<div role="menu dropdown" />;
<Badge role="" />;
