exports.list = { last: function (item, item) {} };
