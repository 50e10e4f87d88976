/* should not generate diagnostics */
class Overloaded extends Base { constructor(id: string); constructor(id: unknown) { super(id); } }
