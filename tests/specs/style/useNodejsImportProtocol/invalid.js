export { join } from 'path';
const { once } = require("events");
await import("zlib");
