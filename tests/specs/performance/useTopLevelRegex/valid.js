// should not generate diagnostics
const POSTCODE = /^\d{5}$/;
const isPostcode = (text) => POSTCODE.test(text);

const digitsOf = (text) => text.match(/\d/g);
class Form { static pattern = /^\d+$/; }
const otherLiteral = () => "text";
