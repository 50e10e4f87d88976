<TextField autoComplete="zip" />;
