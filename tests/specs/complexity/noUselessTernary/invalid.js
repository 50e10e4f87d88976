result = age >= 18 ? true : false;
result = name ? true : false;
result = kind === "file" ? false : true;
result = low < high ? false : true;
result = cached ? true : true;
result = load() ? false : false;
alreadyBoolean = "id" in order ? true : false;
otherOperator = flags & mask ? true : false;
