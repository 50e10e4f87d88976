if (isOpen === true) close();
let notALiteral: Boolean = check();
let notABoolean: Number = 1;
