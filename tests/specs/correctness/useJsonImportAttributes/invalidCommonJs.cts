import rates from "./rates.json";
