const bulletThenOne = /^[🔹🔸].$/;
const bulletOnly = /^[🔹🔸] .*$/;
