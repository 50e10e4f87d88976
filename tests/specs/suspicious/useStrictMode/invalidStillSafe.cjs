function Point(x) { this.x = x; this.count = arguments.length; }
exports = module.exports = new Point("\\1\0");
