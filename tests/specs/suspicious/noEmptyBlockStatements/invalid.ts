try { load(); } catch {}

const ignore = () => {};
switch (kind) {}
class Till { static {} constructor() {} }
class Safe { private notAConstructor() {} }
