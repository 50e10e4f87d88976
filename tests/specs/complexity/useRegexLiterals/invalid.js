RegExp("^https://\\w+", "i");
new RegExp(String.raw`\s/`);
new RegExp("tab\there\u00a0");
new RegExp("");
new RegExp("(unclosed");
