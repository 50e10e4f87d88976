switch (key) { case "q": quit(); }
