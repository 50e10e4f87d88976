open();
serve();
close();
