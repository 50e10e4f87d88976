import b from "b";

import a from "a";
