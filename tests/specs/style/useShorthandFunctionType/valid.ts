// should not generate diagnostics
interface Counter { (): number; reset(): void }
interface Chained { (step: string): this }
interface Special extends Formatter { (): string }
interface NoReturnType { (step: string) }
type WithOtherMember = { (): number; reset(): void };
