const isPostcode = (text) => /^\d{5}$/.test(text);

class Form { pattern = /^\d+$/; }
