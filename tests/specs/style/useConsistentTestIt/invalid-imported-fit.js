import { fit } from "@jest/globals";
fit("cannot be imported as it.only", check);
