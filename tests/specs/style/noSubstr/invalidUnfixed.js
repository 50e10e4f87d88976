const rope = new Rope();
rope.substring();
