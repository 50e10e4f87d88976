<head><meta name="robots" content="noindex" /></head>;
const afterParenthesis = (
  <head><title>Shop</title></head>
);
