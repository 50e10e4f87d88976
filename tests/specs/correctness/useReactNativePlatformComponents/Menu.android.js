import { ActionSheetIOS, ToastAndroid } from "react-native";
