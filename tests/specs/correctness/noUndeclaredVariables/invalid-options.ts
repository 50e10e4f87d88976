let cart: Partial<Reported> | Intl.Locale;
