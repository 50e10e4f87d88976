/**
 * Judges an SPDX expression such as `MIT OR (Apache-2.0 AND Zlib)`. It gives the first fault that stands in the way,
 * or `undefined` when some choice of licences has none. An exception after `WITH` is not judged.
 */
export function faultInExpression(expression: string, faultOf: (id: string) => string | undefined): string | undefined {
  const tokens = expression.match(/[()]|[^\s()]+/g) ?? [];
  let index = 0;
  let isMalformed = tokens.length > MAX_TOKENS;
  const take = (token: string): boolean => tokens[index]?.toUpperCase() === token && ++index > 0;

  const anyOf = (): string | undefined => {
    const faults = [allOf()];
    while (take("OR")) faults.push(allOf());
    return faults.includes(undefined) ? undefined : faults[0];
  };
  const allOf = (): string | undefined => {
    const faults = [license()];
    while (take("AND")) faults.push(license());
    return faults.find(Boolean);
  };
  const license = (): string | undefined => {
    if (take("(")) {
      const fault = anyOf();
      isMalformed ||= !take(")");
      return fault;
    }
    const id = tokens[index++] ?? "";
    if (take("WITH")) index++;
    return faultOf(id.replace(/\+$/, ""));
  };

  const fault = isMalformed ? undefined : anyOf();
  // Free text, such as "SEE LICENSE IN terms.txt", is one name.
  return isMalformed || index !== tokens.length ? faultOf(expression) : fault;
}

/** The text comes from someone else's package, so its depth must not decide that of the stack. */
const MAX_TOKENS = 500;
