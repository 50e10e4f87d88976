interface Factory { new: () => Item; make: () => Item }
interface OptionalFactory { new?: () => Item }
