const compared = "re" + "ad" === mode;
const converted = +("1" + "0");
const insideAGroup = base + (page + "/" + "edit");
const groupOpensTheRun = base + ("/" + "shop") + "/cart";
const groupInComparison = "/" + ("shop" + "/") === route;
const groupInGroup = base + ("/" + ("shop" + "/"));
const onlyLiterals = ("/" + ("shop")) + "/cart";
const onlyTheGroup = "page" + ("-" + 1);
