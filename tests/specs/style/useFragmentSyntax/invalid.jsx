import { Fragment as Group } from "react";
<Group><dt /><dd /></Group>;
