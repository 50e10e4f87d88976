// should not generate diagnostics
import "./panel.jsx";
import "./shapes.js";
import(`./main`);
