const quoted = /\1\w+(["'])/;
use(/(ha\1)/, /(yes)|no\1/, /(?!(x))y\1/, /(?<=(\d)\1)px/, /\k<tag>(?<tag>em)/u);
