const sources = { Items: function* () {} };
