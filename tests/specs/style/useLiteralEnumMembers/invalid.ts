enum Timeout { Short = base * 2, Medium = Long, Long = "long".length, Never = `${base}` }
