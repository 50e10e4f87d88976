Object.prototype.hasOwnProperty.call({ mode }, "mode");
