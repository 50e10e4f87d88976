Number.prototype.trimLeft = dropLeadingZeros;
(100).trimLeft();
