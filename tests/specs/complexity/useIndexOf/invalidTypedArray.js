const bytes = new Uint8Array(buffer);
bytes.findIndex((byte) => byte === 0);
