const { sibling, ...unusedRest } = settings;
