(user?.assertedMidway!.address).street;
(user?.cast as Address).street;
