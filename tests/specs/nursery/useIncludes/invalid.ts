declare const roles: readonly string[], title: string, maybe: string[] | undefined, user: { role: string };
const DRAFT = /draft\./u;
roles.indexOf("admin") !== -1;
title.indexOf("draft", 2) < 0;
0 <= roles.lastIndexOf(title);
maybe?.indexOf("admin") === -1;
roles.some((role) => role === user.role);
roles.some(function (role) { return "admin" === role; });
export function inMethod(this: { wanted: string }) { return roles.some((role) => role === this.wanted); }
/draft/m.test(title + "!");
DRAFT.test(title);
/admin/.test(roles);
export const inDictionary = (either: string | Record<string, any>) => either.indexOf("a") < 0;
