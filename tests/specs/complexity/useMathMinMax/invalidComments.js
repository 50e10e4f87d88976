followsItsOperand = count > limit ? /* too many */ limit : count;
afterTheWhole = count > limit ? limit : count /* at most */;
insideParentheses = (/* so far */ count) > limit ? limit : count;
lineComment = count > limit
  ? limit // too many
  : count;
