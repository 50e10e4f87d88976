declare const name: string;
export const allowed = name[0] === "." || name.charAt(name.length - 1) === "/";
name.indexOf(".") === 0;
