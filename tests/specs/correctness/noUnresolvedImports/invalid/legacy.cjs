module.exports = makeExports();
