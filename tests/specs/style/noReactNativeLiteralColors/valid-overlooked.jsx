// should not generate diagnostics
import { StyleSheet as Sheet } from "react-native";
import * as RN from "react-native";
<Text style={{ color: ("gray") }} />;
RN.StyleSheet.create({ viaNamespace: { color: "gray" } });
