function constructed_function() { this.kind = new.target.name; }
new constructed_function();
