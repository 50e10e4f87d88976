import { ToastAndroid, Vibration } from "react-native";
const { ActionSheetIOS: Sheet } = require("react-native");
