require("./keys/q8ZrT2vLx9WbK4nYd7Hs");
