try { load(); } catch (error) { reset(); }

try { load(); } catch (/* why */ { code, cause: { message } }) { reset(); }
