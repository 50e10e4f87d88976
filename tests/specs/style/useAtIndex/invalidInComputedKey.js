new widgets[names[names.length - 1]]();
