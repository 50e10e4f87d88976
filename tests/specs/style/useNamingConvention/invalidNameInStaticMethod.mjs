class read_in_static_method { static label() { return this.name; } }
