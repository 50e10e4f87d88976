declare const loose: any;

loose?.allowed?.too;
loose?.allowed.reported;
loose.reported?.allowed;
loose.reported?.allowed.again;
({})?.[loose];
