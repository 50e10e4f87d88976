const inParentheses = "up" as ("up");
class Row {
  @Field() decorated: "row" = "row";
  plain: "row" = "row";
}
class Cell { @Field() assertedInDecorated = "cell" as "cell"; }
