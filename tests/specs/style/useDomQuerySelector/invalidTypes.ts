document.getElementById("menu")?.focus();
const field = document.getElementById("town") as HTMLInputElement;
feed.getElementsByTagName("media:title");
