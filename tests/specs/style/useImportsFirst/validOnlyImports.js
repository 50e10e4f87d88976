// should not generate diagnostics
import shop from "./shop";
import "./styles.css";
