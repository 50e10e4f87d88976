if ("always") start();
