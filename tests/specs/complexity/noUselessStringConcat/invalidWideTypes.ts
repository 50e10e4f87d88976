class Theme {
  changing = "da" + "rk";
  readonly annotated: string = "da" + "rk";
}
const annotated: string = "da" + "rk";
let changing = "da" + "rk";
log(annotated === "light", changing === "light");
log({ value: "da" + "rk" });
