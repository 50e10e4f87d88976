// should not generate diagnostics
import { Dimensions } from "react-native";
import Svg from "react-native-svg/css";
