import { StyleSheet as Sheet } from "react-native";
Sheet.create({ card: { shadowColor: "#0003" } });
<Tabs labelStyle={[base, { color: active ? ink : "gray" }]} />;
<Text style={{ color: firstBranch ? "gray" : ink }} />;
import * as RN from "react-native";
