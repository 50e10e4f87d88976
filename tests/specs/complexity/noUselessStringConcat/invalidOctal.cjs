const red = "\33[31m" + `${text}`;
