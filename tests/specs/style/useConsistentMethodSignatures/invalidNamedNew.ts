interface Factory { new: () => Item; make: () => Item }
