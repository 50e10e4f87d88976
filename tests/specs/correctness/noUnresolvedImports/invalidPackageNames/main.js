import { format, notExported } from "money";
