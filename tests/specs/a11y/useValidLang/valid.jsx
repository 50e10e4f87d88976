// should not generate diagnostics
<html lang="pt-BR" />;
<html lang="sr-Latn-RS" />;
<html lang="fil" />;
<html lang="es-419" />;
<html lang={locale} />;
<html id="lang-without-value" lang />;
