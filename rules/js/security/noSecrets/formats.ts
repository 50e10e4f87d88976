/** What a string holds, if it has the form of a well-known credential. */
export function credentialIn(text: string): string | undefined {
  if (text.length >= SHORTEST_KEY && KEY_HEADER.test(text)) return "a private key";
  if (text.includes(" ")) return undefined;
  return FORMATS.find(([, pattern, shortest = 0]) => text.length >= shortest && pattern.test(text))?.[0];
}

const KEY_HEADER = /-----BEGIN (?:(?:RSA|OPENSSH|DSA|EC) PRIVATE KEY|PGP PRIVATE KEY BLOCK)-----/;

/** A shorter string has no room for a key after the header, and serves to recognize or build one. */
const SHORTEST_KEY = 64;

/** `shortest` counts the quotes. Anything shorter is a stand-in, as tests use them. */
const FORMATS: readonly (readonly [kind: string, pattern: RegExp, shortest?: number])[] = [
  ["a JSON Web Token", /\bey[\dA-Za-z]{17,}\.ey[\w/\\-]{17,}\.|\bZXlK[\w+/-]{40,}/, 100],
  ["a Slack token", /xox[baprs]-[\dA-Za-z-]{10,}/, 32],
  ["a Slack webhook", /https:\/\/hooks\.slack\.com\/services\/T\w{8}\/B\w{8}\/\w{24}/],
  ["a GitHub token", /github.*['"][\dA-Za-z]{35,40}['"]/i],
  ["a Twitter token", /twitter.*['"][\dA-Za-z]{35,44}['"]/i],
  ["a Facebook token", /facebook.{0,42}['"][\da-f]{32}['"]/i],
  ["an AWS key", /AKIA[\dA-Z]{16}/],
  ["a URL with a password", /[A-Za-z]{3}:\/\/[^/\s:@]{3,20}:[^/\s:@]{3,20}@.{1,100}['"]/],
  ["a Twilio key", /SK[\da-z]{32}/],
];
