for (let key in settings) log(key);
