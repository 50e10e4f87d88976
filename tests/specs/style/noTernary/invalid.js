show(open ? menu : hours);
