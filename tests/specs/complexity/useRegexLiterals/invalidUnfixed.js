const recent = new RegExp("(?i:a)b");
