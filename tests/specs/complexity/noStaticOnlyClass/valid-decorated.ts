// should not generate diagnostics
@service class Rates { static current = 1; }
export @service class Fees { static current = 1; }
class Outer { inner = @service class DecoratedExpression { static current = 1; }; }
