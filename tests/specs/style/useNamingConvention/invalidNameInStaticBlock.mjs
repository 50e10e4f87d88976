class read_in_static_block { static { register(this.name); } }
