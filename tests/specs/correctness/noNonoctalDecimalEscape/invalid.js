text = "floor\8 and\9";
text = "end\0\9";
