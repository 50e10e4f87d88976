// should not generate diagnostics
<html lang="pt" dir="ltr"><body /></html>;
<html lang={locale} />;
<html {...page} />;
