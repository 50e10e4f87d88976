let onlyCompared = "dark";
if (onlyCompared === "light") brighten();
