<OnlyTheOpeningTag></OnlyTheOpeningTag>;
// TypeScript's library means nothing in JavaScript.
export default Partial;
