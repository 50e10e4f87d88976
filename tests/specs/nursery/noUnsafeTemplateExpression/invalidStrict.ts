declare const loose: any;
`${1}`;
`${true}`;
`${null}`;
`${loose}`;
`${/x/}`;
`${new Error()}`;
export {};
