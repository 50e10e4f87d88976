const shadowed = (Date) => new Date().getTime();
