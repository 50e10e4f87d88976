// should not generate diagnostics
function fee(age) { if (age < 5) { return 0; } return 8; }
function ship(box) { if (box.big) wrap(); else if (box.empty) return; else send(); }
