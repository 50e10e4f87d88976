// should not generate diagnostics
import "./theme.css";
import a from "a";
