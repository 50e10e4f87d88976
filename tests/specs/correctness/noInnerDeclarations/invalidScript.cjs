if (isCached) { function read() {} }
