<html dir="ltr"><body /></html>;
<html {...page} lang={null} />;
