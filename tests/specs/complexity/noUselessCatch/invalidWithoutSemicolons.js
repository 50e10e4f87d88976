try { save() } catch (error) { throw error }
[1, 2].forEach(log)
