const operators = [/=/, /!/].map(({ source }) => source);
const stillSafe = /=/.test(line);
