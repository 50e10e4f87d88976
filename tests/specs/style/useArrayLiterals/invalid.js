const cart = { needsNoItemType: new Array() };
