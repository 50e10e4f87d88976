/* should not generate diagnostics */
import { StyleSheet } from "./sheets";
StyleSheet.create({ card: { shadowColor: "#0003" } });
<Tabs options={{ color: "gray" }} style={{ color: ink, position: "absolute" }} />;
