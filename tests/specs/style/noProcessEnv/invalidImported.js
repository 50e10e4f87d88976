import process from "process";
listen(process.env.PORT);
