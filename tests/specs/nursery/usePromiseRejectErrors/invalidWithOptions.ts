interface Refusal { status: number }
declare const untyped: any, caught: unknown;
export const allowed = [Promise.reject(), Promise.reject({ status: 404 } as Refusal)];
Promise.reject(untyped);
Promise.reject(caught);
Promise.reject(new NotDeclared());
