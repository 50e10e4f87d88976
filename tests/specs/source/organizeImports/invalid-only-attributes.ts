import data from "./data.json" with { type: "json", lazy: "yes" };
