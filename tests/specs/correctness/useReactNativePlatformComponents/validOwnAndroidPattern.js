// should not generate diagnostics
import { ToastAndroid } from "react-native";
