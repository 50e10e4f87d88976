// should not generate diagnostics
import settings from "./settings.json" with { "ty\pe": "json" };
