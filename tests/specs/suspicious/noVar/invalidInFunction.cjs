function load() { var exports = {}; return exports; }
