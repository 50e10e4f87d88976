const isDate = /^\d{4}-\d\d$/.test(text);
const pair = /^([^=]+)=(.*)$/.exec(text);
const words = text.match(/\S+/g);
const items = text.split(/\s*,\s*/);
const isHex = /^#[0-9a-f]+$/i.test(text);
const isCheer = /🎉/.test(text);
expect(title).toMatch(/^Order \d+$/);
