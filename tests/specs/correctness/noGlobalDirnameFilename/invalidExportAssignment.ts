export = __dirname;
