// should not generate diagnostics
<link rel="stylesheet" href="https://fonts.googleapis.com/css2?family=Literata&display=swap" />;
<link rel="stylesheet" href="https://fonts.googleapis.com/css2?family=Literata&amp;display=optional" />;
<link rel="preconnect" href="https://fonts.googleapis.com" />;
