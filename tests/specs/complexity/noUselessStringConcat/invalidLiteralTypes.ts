log(mode === "da" + "rk");
switch (mode) { case "da" + "rk": dim(); }
log({ ["da" + "rk"]: true });
const queried = "da" + "rk";
type Mode = typeof queried;
