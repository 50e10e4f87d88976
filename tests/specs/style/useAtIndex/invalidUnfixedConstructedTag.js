new templates[templates.length - 1]`row`();
