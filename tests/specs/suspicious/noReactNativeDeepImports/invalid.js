import Dimensions from "react-native/Libraries/Utilities/Dimensions";
const flags = require("react-native/src/private/flags");
