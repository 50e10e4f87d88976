class only_instance_name { label() { return this.name; } }
