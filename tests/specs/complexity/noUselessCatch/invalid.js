try {
  save();
} catch (error) {
  throw error;
}
try { save(); } catch (error) { throw error; } finally { unlock(); }
try { const draft = load(); } catch (error) { throw error; }
if (keepsItsBraces) try { save(); close(); } catch (error) { throw error; }
