JSON(text);
new window.Intl("de");
