<link rel="stylesheet" href="https://fonts.googleapis.com/css2?family=Literata" />;
<link rel="stylesheet" href="https://fonts.googleapis.com/css?display=block&family=Literata" />;
