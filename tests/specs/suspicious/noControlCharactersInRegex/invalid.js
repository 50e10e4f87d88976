const bell = /ring\x07/;
use(/[\u0002-\u0008]/, /\u{1b}/u);
