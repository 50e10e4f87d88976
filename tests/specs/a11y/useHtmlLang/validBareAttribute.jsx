/* should not generate diagnostics */
<html lang />;
