type Folder = typeof __dirname;
