<html lang="english" />;
<html lang="pt_BR" />;
<html lang="qx" />;
<html lang="sr-Abcd" />;
<html lang="en-UK" />;
