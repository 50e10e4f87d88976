with (canvas) { width = 640; }
