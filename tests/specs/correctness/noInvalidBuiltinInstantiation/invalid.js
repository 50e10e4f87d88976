size = globalThis.Map(entries).size;
token = new Symbol("token");
token = new Symbol;
