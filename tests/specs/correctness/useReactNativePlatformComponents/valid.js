// should not generate diagnostics
import { Alert, Vibration } from "react-native";
import { ToastAndroid } from "./toast";
