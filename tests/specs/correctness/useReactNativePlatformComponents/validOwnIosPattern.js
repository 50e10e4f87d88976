// should not generate diagnostics
import { ActionSheetIOS } from "react-native";
