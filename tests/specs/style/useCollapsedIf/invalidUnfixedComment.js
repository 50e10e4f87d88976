if (isOpen) { /* only on weekdays */ if (hasStock) sell(); }
if (isOpen) { if (hasStock) sell(); /* or else wait */ }
