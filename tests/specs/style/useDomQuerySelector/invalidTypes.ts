document.getElementById("menu")?.focus();
const field = document.getElementById("town") as HTMLInputElement;
feed.getElementsByTagName("media:title");
const byClass = document.getElementsByClassName("field");
const notOnDocument = drawing.getElementById("logo");
const withTypeArgument = document.getElementById<HTMLElement>("menu");
document.getElementById("discarded");
